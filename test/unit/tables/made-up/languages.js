// How tables are worded, written apart from the reader's own word lists. The wording is machine-made.
// Each line: age, year, sex, place, people, male, female, both, all ages, unknown, a group, the last group, the infants.
const LINES = {
  en: 'Age group|Year|Sex|Region|Population|Males|Females|Both sexes|All ages|Not stated|A to B years|A years and over|Under 1 year',
  fr: 'Âge révolu|Année|Sexe|Région|Effectif|Hommes|Femmes|Ensemble|Tous âges|Âge inconnu|De A à B ans|A ans ou plus|Moins d’un an',
  es: 'Edad|Periodo|Sexo|Provincias|Personas|Hombres|Mujeres|Ambos sexos|Todas las edades|No especificado|De A a B años|A y más años|Menores de 1 año',
  pt: 'Grupo etário|Ano|Sexo|Região|População residente|Homens|Mulheres|Total|Total|Idade ignorada|A a B anos|A anos ou mais|Menos de 1 ano',
  ru: 'Возраст|Год|Пол|Регион|Численность населения|Мужчины|Женщины|Оба пола|Всего|Возраст не указан|A–B лет|A лет и старше|До 1 года',
  zh: '年龄|年份|性别|地区|人口数|男|女|合计|总计|不详|A-B岁|A岁及以上|不满1岁',
  de: 'Altersgruppe|Stichtag|Geschlecht|Bundesland|Bevölkerungsstand|männlich|weiblich|Insgesamt|Insgesamt|ohne Angabe|A bis unter C Jahre|A Jahre und älter|unter 1 Jahr',
  nl: 'Leeftijd|Perioden|Geslacht|Regio|Bevolking|Mannen|Vrouwen|Totaal mannen en vrouwen|Totaal|Onbekend|A tot C jaar|A jaar of ouder|Jonger dan 1 jaar',
  it: 'Classe di età|Anno|Sesso|Territorio|Popolazione|Maschi|Femmine|Totale|Totale|Non indicata|A-B anni|A anni e più|Meno di 1 anno',
  pl: 'Wiek|Rok|Płeć|Województwo|Ludność|Mężczyźni|Kobiety|Ogółem|Ogółem|Nieustalony|A-B lat|A lat i więcej|Poniżej 1 roku',
  sv: 'ålder|år|kön|län|Folkmängd|män|kvinnor|båda könen|totalt|okänd|A-B år|A+ år|under 1 år',
  da: 'Alder|År|Køn|Område|Folketal|Mænd|Kvinder|I alt|Alder i alt|Uoplyst|A-B år|A år og derover|Under 1 år',
  no: 'alder|år|kjønn|region|Personer|Menn|Kvinner|Begge kjønn|Alle aldre|Uoppgitt|A-B år|A år eller eldre|Under 1 år',
  fi: 'Ikä|Vuosi|Sukupuoli|Alue|Väestö|Miehet|Naiset|Yhteensä|Yhteensä|Tuntematon|A - B|A -|Alle 1 vuotta',
  tr: 'Yaş grubu|Yıl|Cinsiyet|İl|Nüfus|Erkek|Kadın|Toplam|Toplam|Bilinmeyen|A-B yaş|A yaş ve üzeri|1 yaş altı',
  uk: 'Вік|Рік|Стать|Регіон|Чисельність|Чоловіки|Жінки|Обидві статі|Усього|Вік не вказано|A–B років|A років і старше|До 1 року',
  ja: '年齢階級|年次|男女別|都道府県|人口|男|女|男女計|総数|年齢不詳|A～B歳|A歳以上|1歳未満',
  ko: '연령별|시점|성별|행정구역|총인구|남자|여자|계|합계|연령미상|A~B세|A세 이상|1세 미만',
  ar: 'الفئة العمرية|السنة|الجنس|المنطقة|عدد السكان|ذكور|إناث|الجملة|المجموع|غير مبين|من A إلى B سنة|A سنة فأكثر|أقل من سنة',
  hi: 'आयु वर्ग|वर्ष|लिंग|राज्य|जनसंख्या|पुरुष|महिला|कुल|सभी आयु|अज्ञात|A से B वर्ष|A वर्ष और अधिक|1 वर्ष से कम',
  id: 'Kelompok umur|Tahun|Jenis kelamin|Provinsi|Penduduk|Laki-laki|Perempuan|Jumlah|Jumlah|Tidak diketahui|A-B tahun|A tahun ke atas|Kurang dari 1 tahun',
  sdmx: 'AGE|TIME_PERIOD|SEX|REF_AREA|OBS_VALUE|M|F|_T|_T|UNK|YATB|Y_GEA|Y_LT1',
};

const KEYS = 'age year sex place people male female both allAges unknown group last infants'.split(' ');

export const LANGUAGES = Object.entries(LINES).map(([code, line]) => ({
  code,
  ...Object.fromEntries(line.split('|').map((words, i) => [KEYS[i], words])),
}));

/** A group's label. The templates have A for its first age, B for its last, and C for the first of the next. */
export const labelOf = (template, from, next) =>
  template
    .replace(/A(?!\p{Ll})/u, from)
    .replace('B', next - 1)
    .replace('C', next);
