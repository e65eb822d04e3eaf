/** What a language, or a few that are spelt alike, looks like in a single-byte code page. */
export interface Alphabet {
  /** Its small letters outside ASCII, commonest first. */
  readonly letters: string;
  /** The ASCII letters that its own words lack. Undefined if its script is not Latin. */
  readonly lacks?: string;
  /** Its code pages, the most used first. */
  readonly encodings: readonly string[];
  /** How much less often such files are met than Western European ones, in bits. */
  readonly rarity: number;
  /** Spellings that its words do not have, matched against small letters. */
  readonly never?: RegExp;
}

const WESTERN = ['windows-1252', 'ISO-8859-15', 'macintosh'];
const CENTRAL = ['windows-1250', 'ISO-8859-2'];
const BALTIC = ['windows-1257', 'ISO-8859-13', 'ISO-8859-4'];
const CYRILLIC = ['windows-1251', 'KOI8-R', 'IBM866', 'ISO-8859-5'];

export const ALPHABETS: Readonly<Record<string, Alphabet>> = {
  French: { letters: 'éèàêçôîûùâïëœ', lacks: 'kw', encodings: WESTERN, rarity: 0, never: /à\p{L}|ç[^aouâû]|[èê]\s/gu },
  German: { letters: 'üäöß', lacks: '', encodings: WESTERN, rarity: 0, never: /\sß/g },
  Spanish: { letters: 'óáíéñúü', lacks: 'kw', encodings: WESTERN, rarity: 0, never: /ñ[^aeiouáéíó]/g },
  Portuguese: {
    letters: 'ãçáéíóõêúâàô',
    lacks: 'kwy',
    encodings: WESTERN,
    rarity: 0,
    never: /õ[^e]|ã[^eos\s]|ç[^aouãõáú]|ê[^mnsêe\s]\s/g,
  },
  Italian: { letters: 'èàùòéì', lacks: 'jkwxy', encodings: WESTERN, rarity: 1, never: /[èàùòì]\p{L}/gu },
  Catalan: { letters: 'óàéèíòúçïü', lacks: 'kw', encodings: WESTERN, rarity: 3 },
  Dutch: { letters: 'ëéïèóö', lacks: 'qx', encodings: WESTERN, rarity: 2, never: /[^aeiou][ëï]/g },
  Swedish: { letters: 'äöåé', lacks: 'qwz', encodings: WESTERN, rarity: 1 },
  Danish: { letters: 'åøæé', lacks: 'cqwxz', encodings: WESTERN, rarity: 1 },
  Icelandic: { letters: 'ðáíóúþæöýé', lacks: 'cqwz', encodings: WESTERN, rarity: 4, never: /\sð|þ\s/g },
  'Western names': { letters: 'éüöäáíóñèçøåàãßúêôâæëîïõûùòì', lacks: '', encodings: WESTERN, rarity: 3 },
  Estonian: { letters: 'äõüöšž', lacks: 'cqwxy', encodings: [...BALTIC, 'ISO-8859-15'], rarity: 4 },
  Polish: { letters: 'łęąóżśćńź', lacks: 'qvx', encodings: CENTRAL, rarity: 1, never: /\s[ąęń]|[ćśń][aeiouy]/g },
  Czech: { letters: 'íáéřěžčýšůúňťóď', lacks: 'qw', encodings: CENTRAL, rarity: 1, never: /[^bdfmnptv]ě/g },
  Slovak: { letters: 'áíčéúýžťšľóňôäďĺŕ', lacks: 'qw', encodings: CENTRAL, rarity: 2 },
  Hungarian: { letters: 'áéóíöőüúű', lacks: 'qwx', encodings: CENTRAL, rarity: 2 },
  Croatian: { letters: 'čšžćđ', lacks: 'qwxy', encodings: CENTRAL, rarity: 2 },
  'Central names': { letters: 'áéíšłčóžöüřýěńęąćśżőúůăş', lacks: '', encodings: CENTRAL, rarity: 5 },
  Romanian: { letters: 'ăşţîâ', lacks: 'kqwy', encodings: CENTRAL, rarity: 2 },
  'Romanian with commas': { letters: 'ășțîâ', lacks: 'kqwy', encodings: ['ISO-8859-16'], rarity: 6 },
  Turkish: { letters: 'ıüşçğöİâî', lacks: 'qwx', encodings: ['windows-1254'], rarity: 1, never: /\sğ/g },
  Lithuanian: { letters: 'šėųžąįūčę', lacks: 'qwx', encodings: BALTIC, rarity: 3 },
  Latvian: { letters: 'āēīšūļņžķģč', lacks: 'qwxy', encodings: BALTIC, rarity: 3 },
  Vietnamese: {
    letters: '\u0323\u0301ôê\u0309đ\u0300ưâơáà\u0303óăíùúéè',
    lacks: 'fjwz',
    encodings: ['windows-1258'],
    rarity: 4,
    never: /[^aeiouyâăêôơư]\p{M}/gu,
  },
  Russian: {
    letters: 'оеаинтсрвлкмдпуяыьзбгйчжхюшцщэфёъ',
    encodings: CYRILLIC,
    rarity: 0,
    never: /[\sаеиоуыэюяь][ыьъ]|[^аеиоуыэюя]й|[гкхжчшщ][ыэюя]|ъ[^еюяё]/g,
  },
  Ukrainian: {
    letters: 'оаниівтерскдлмупязьбгйчхжцюшєїфщґ',
    encodings: ['windows-1251', 'KOI8-U', 'ISO-8859-5'],
    rarity: 2,
    never: /[\sаеиіоуюяь][ьи]/g,
  },
  Belarusian: { letters: 'аныерілкстмвдпяуўзоцьбчйгэшхжюфё', encodings: ['windows-1251'], rarity: 5 },
  Bulgarian: { letters: 'аеиотнрсвлдкпмзъягбучжйцфщшхюь', encodings: ['windows-1251', 'ISO-8859-5'], rarity: 3 },
  Serbian: { letters: 'аиеонрстувдкмпјлзгбчцшњжћљфхђџќѓѕ', encodings: ['windows-1251', 'ISO-8859-5'], rarity: 4 },
  Greek: {
    letters: 'ατοεινρσηπμκυςλίόάέδγήωχύφθώβξζψϊΐϋΰ',
    encodings: ['windows-1253', 'ISO-8859-7'],
    rarity: 2,
    never: /ς\p{L}|[άέήίόύώ]\p{L}?[άέήίόύώ]/gu,
  },
  Hebrew: {
    letters: 'יוהתלמראבשנדקעםפחכסןטצגזךץף',
    encodings: ['windows-1255'],
    rarity: 2,
    never: /[ךםןףץ]\p{L}|\p{L}[כמנצ]\s/gu,
  },
  Arabic: {
    letters: 'اليمرتونةدبعفسحقكهصأجطإخشزغضذىءئثظآؤ،؟؛',
    encodings: ['windows-1256', 'ISO-8859-6'],
    rarity: 2,
    never: /[ةى]\p{L}|\sة/gu,
  },
  Persian: { letters: 'ايردنهومتبسشکلزفگپخعقجحطصآچضغظذثژئ،؟', encodings: ['windows-1256'], rarity: 4 },
  Thai: {
    letters: 'านร่อกเงม้ัลดีวยตสทิบไปแหขะพคใชจืู็ุำ์ถผโึซษณธฟภญศฐๆฉฝฤฮฏ๊ฎ๋ฑฒฬฆฯ',
    encodings: ['windows-874'],
    rarity: 3,
    never: /[\sเแโใไาะ]\p{M}|[เแโใไ][^ก-ฮ]|[ัิ-ู][ัิ-ู]/gu,
  },
};
