import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLinkOrStep } from '../../src/lessons/linked-lesson';
import { describeColumns, listedLinks, openLinkList } from '../../src/score/link-list';
import { scoreCsv } from '../../src/score/score-csv';
import { schemesOf } from '../../src/score/scorecard';
import { experimentOf } from '../support';

const LINK = 'case=sod&scheme=mig,mig-s&entropySensor=max(rho[0],rho[1]) > 0.5 and p[0]+p[1] > 1';
const read = (text, encoding = 'utf8') => listedLinks(openLinkList(Buffer.from(text, encoding)), readLinkOrStep);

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
  ['a Markdown table', `| Name | Link |\n|---|:-:|\n| Zoë B | ${LINK} |`, 'Zoë B'],
  ['a first column headed #', `#,Name,Answer\n1,Zoë B,"${LINK}"`, 'Zoë B'],
  ['one column with a question over it', `Paste your link here\n${LINK}`, ''],
  ['French headings', `Horodateur;Prénom;NOM;Nombre de points;Réponse\n1/2/2026;Zoë;B;3;${LINK}`, 'Zoë B'],
  ['Japanese headings', `タイムスタンプ,コメント,氏名,回答\n2026/01/02,良い,Zoë B,"${LINK}"`, 'Zoë B'],
  ['Russian headings', `Группа\tФИО\tОтвет\nА\tZoë B\t${LINK}`, 'Zoë B'],
  ['headings in a language that is not known', `Amser,Pwy,Ateb\n9:00,Zoë B,"${LINK}"`, 'Zoë B'],
  ['a name for the sensor too', `Name of your sensor,What is your full name?,Link\nEdge,Zoë B,"${LINK}"`, 'Zoë B'],
  ['an empty column of names', `ID,Email,Name,Answer\n1,z@example.org,,"${LINK}"`, 'z@example.org'],
  ['no names at all', `Time,Answer,Mark,Comments\n9:00,"${LINK}",1.5,fine`, ''],
  ['names first, under any heading', `Who,Email,Link\nZoë B,z@example.org,"${LINK}"`, 'Zoë B'],
  ['students’ numbers first', `ID,Email,Link\n1001,z@example.org,"${LINK}"`, '1001'],
  ['answers’ numbers first', `ID,Email,Name,Link\n7,z@example.org,,"${LINK}"`, 'z@example.org'],
  ['a link in a heading', `Name,"Your answer, as in ?case=lax"\nZoë B,"${LINK}"`, 'Zoë B'],
  ['another site’s link first', `Name,Video URL,Answer\nZoë B,https://example.org/watch?v=1,"${LINK}"`, 'Zoë B'],
  ['words before the link', `Name,Link\nZoë B,"Here it is:\n${LINK}"`, 'Zoë B'],
  ['a name over two lines', `Name,Link\r\n"Zoë\r\nB","${LINK}"`, 'Zoë B'],
  ['no headings, and a link in a comment', `Zoë B,"${LINK}","I tried\ncase=lax\n# first"`, 'Zoë B'],
  [
    'three rows of headings',
    `LastName,FirstName,Email,Q1\nLast Name,First Name,Email,Your link\n"{""ImportId"":""a""}",,,\nZoë,B,,"${LINK}"`,
    'Zoë B',
  ],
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

const fixture = (name) => readFileSync(`test/fixtures/class-lists/${name}.csv`);
const namesAndLines = (text) => read(text).map(({ line, name, experiment }) => [line, name, Boolean(experiment)]);

test.each([
  ['link-in-a-comment', { 2: 'Student A' }],
  ['heading-over-two-lines', { 3: 'Student A', 6: 'Student B' }],
  ['question-as-heading', { 2: 'Student A', 3: 'Student B' }],
  ['no-name-column', { 2: 'a@example.org' }],
])('the export %s.csv gives its students', (file, students) => {
  const experiment = experimentOf('case=sod&scheme=first-order');
  expect(read(fixture(file))).toEqual(
    Object.entries(students).map(([line, name]) => ({
      line: Number(line),
      link: expect.stringContaining('case=sod'),
      name,
      experiment,
      complaints: [],
    })),
  );
});

test.each([
  ['a student without a link is not the heading', 'Name,Link\nBo,forgot the link\nAl,case=sod', 2],
  ['nor where there is no heading', 'Bo,I was ill\nAl,case=sod', 1],
  ['a quote that is never closed swallows no row', 'Name,Link,Note\nBo,,"sorry\nAl,case=sod,"fine"', 2],
  ['a link among the comments is not taken', 'Name,Link,Note\nBo,,case=lax\nAl,case=sod,', 2],
])('%s', (_, text, line) => {
  expect(namesAndLines(text)).toEqual([
    [line, expect.any(String), false],
    [line + 1, 'Al', true],
  ]);
});

test('a title with a comma does not cut the links at theirs', () => {
  expect(read('Week 3, student links\ncase=sod&scheme=mig,mig-s').at(-1).experiment.panels).toHaveLength(2);
});

test('the columns that are taken are named, and others can be chosen', () => {
  const layout = openLinkList(Buffer.from('Name,Team,First try,"Final\nlink"\nAl,Red,case=lax,case=sod'));
  expect(describeColumns(layout)).toBe(
    'links are taken from “Final link”, and names from “Name”. There are links in “First try” too.',
  );
  expect(listedLinks(layout, readLinkOrStep, { link: 2, names: [1, 0] })).toMatchObject([
    { name: 'Red Al', experiment: experimentOf('case=lax') },
  ]);
});

test('a link to a lesson’s step stands for the step’s experiment', () => {
  const [step, missing] = read('Al,https://example.org/?lesson=own-sensor\nBo,lesson=none');
  expect([step.experiment.problem.case, missing.complaints]).toEqual(['contact', ['There is no lesson=none.']]);
});

test('a form that nobody has answered has no entries', () => {
  expect(read('Timestamp,Name,Paste your link here\n')).toEqual([]);
});
