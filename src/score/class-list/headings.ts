/** What a column's heading says that it holds, in the languages that classes are taught in. */

/** In small letters and without accents, since lists are typed both with and without them. */
const folded = (text: string): string => text.toLowerCase().normalize('NFKD').replace(/\p{M}/gu, '');

/** Finds any of some whole words, or any of some parts of words. Parts serve compounds, and scripts without spaces. */
function finder(words: string, parts: string): (heading: string) => boolean {
  const [anyWord, anyPart] = [words, parts].map((list) => folded(list).trim().split(/\s+/).join('|'));
  const pattern = new RegExp(`(?<!\\p{L})(?:${anyWord})(?!\\p{L})|${anyPart}`, 'u');
  return (heading) => pattern.test(folded(heading));
}

export const speaksOfName = finder(
  `nom noms prénom étudiante? élève nombres? apellidos? estudiante alumn[oa] nome cognome sobrenome apelido alun[oa] cognoms
   imię nazwisko jméno příjmení meno priezvisko ime prezime priimek nume prenume név neve vezetéknév keresztnév nafn
   ad[ıi]? soyad[ıi]? isim vardas pavardė vārds uzvārds nama pangalan jina họ
   имя фамилия фио студент ім.я прізвище піб име презиме اسم الاسم اسمك نام שם नाम নাম 姓 名`,
  `name student naam namn navn nimi όνομα επώνυμο 姓名 名字 氏名 名前 이름 성명 ชื่อ họ.và.tên பெயர்`,
);

/** Such as “Name of your sensor”. */
export const speaksOfThing = finder(
  'course class section assignment quiz school',
  'sensor capteur датчик schem esquema file datei fichier archivo',
);

export const speaksOfEmail = finder('mail correo courriel почта', 'e-?mail e-post メール 邮箱 이메일');

export const speaksOfLink = finder(
  'links? urls? liens? enlaces? vínculo ligação collegamento länk lenke linkki odkaz bağlantı ссылк[аиу] посилання رابط קישור',
  'σύνδεσμο リンク 链接 連結 링크',
);

/** It says “link” and little else, so a row that has it over the links is their heading beyond doubt. */
export const isPlainLinkHeading = (heading: string): boolean => /(^|\s)(link|url)s?$/i.test(heading);
