import { expect, test } from 'vitest';
import { readLinkList } from '../../src/score/link-list';
import { scoreCsv } from '../../src/score/score-csv';
import { schemesOf } from '../../src/score/scorecard';
import { experimentOf } from '../support';

const LINK = 'case=sod&scheme=mig,mig-s&entropySensor=max(rho[0],rho[1]) > 0.5 and p[0]+p[1] > 1';
const read = (text, encoding = 'utf8') => readLinkList(Buffer.from(text, encoding));

test.each([
  ['a link alone', `${LINK}\n`, ''],
  ['a name and an address', `Zoë B: https://example.org/lab/?${LINK}`, 'Zoë B'],
  ['tabs, and a column after the link', `Zoë B\t${LINK}\t12\r\n`, 'Zoë B'],
  ['CSV without headings', `"Zoë B","${LINK}",late`, 'Zoë B'],
  ['a title, headings and empty rows', `Homework 3;;\n;;\nName;Link;Mark\nZoë B;${LINK};7,5\n;;\n`, 'Zoë B'],
  ['a form’s export', `Time,First name,Last name,Your link\n9:00,Zoë,B,"${LINK}"`, 'Zoë B'],
  ['headings, and a link typed without quotes', `link,student\n${LINK},Zoë B`, 'Zoë B'],
  ['comments', `# links\n\n${LINK}\n# case=lax`, ''],
  ['a code fence', `\`\`\`csv\nname,link\nZoë B,"${LINK}"\n\`\`\``, 'Zoë B'],
  ['UTF-16', `\ufeffZoë B\t${LINK}`, 'Zoë B', 'utf16le'],
  ['a Windows code page', `Zoë B,${LINK}`, 'Zoë B', 'latin1'],
])('a list may have %s', (_, text, name, encoding) => {
  expect(read(text, encoding)).toMatchObject([{ name, experiment: experimentOf(LINK) }]);
});

test('each bad line is named, and the rest are kept', () => {
  const listed = read(`case=sod&scheme=migg\nI was ill\nhttps://example.org/lab/\n\n${LINK}`);
  expect(listed.map(({ line, experiment, complaints }) => [line, Boolean(experiment), complaints[0]])).toEqual([
    [1, false, expect.stringContaining('did you mean mig?')],
    [2, false, 'It holds no link to an experiment.'],
    [3, false, 'It holds no link to an experiment.'],
    [5, true, undefined],
  ]);
});

test('scorecards that are handed in can be joined and read as a list, and a name stays text', () => {
  const schemes = schemesOf(experimentOf(LINK));
  const files = schemes.map(
    (numerics) => `\ufeff${scoreCsv([{ name: '=1+1, Z', panel: 'a', numerics, scores: {} }], 'https://example.org/')}`,
  );
  const listed = read(files.join(''));
  expect(listed.flatMap(({ experiment }) => schemesOf(experiment))).toEqual(schemes);
  expect(listed[1].name).toBe("'=1+1, Z");
});
