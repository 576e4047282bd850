import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fold } from "../../analysis/fold.ts";
import { LANGUAGES } from "../../analysis/languages/language-data.ts";
import { loadStemmers, stemsOf } from "../../analysis/languages/stems.ts";
import { memoryLibrary } from "../testing/memory-library.ts";

/** Each string holds forms of one word. */
const FORMS = {
  ar: [
    "كتاب الكتاب بالكتاب",
    "ملف الملف ملفات الملفات",
    "مستخدم المستخدم المستخدمين",
    "إعداد الإعدادات إعدادات",
    "صفحة الصفحة صفحات",
  ],
  hy: ["գիրք գիրքը", "ծրագիր ծրագիրը", "համակարգ համակարգի համակարգեր համակարգում"],
  bg: [
    "сървър сървъри сървърът сървъра сървърите",
    "файл файлът файлове файловете",
    "настройка настройки настройките",
    "параметър параметри параметрите",
  ],
  da: ["fil filen filer filerne", "løsning løsningen løsninger", "værktøj værktøjet værktøjer", "bil biler"],
  nl: ["bestand bestanden", "instelling instellingen", "boom bomen", "server servers", "kopie kopieën", "map mappen"],
  fi: [
    "tiedosto tiedoston tiedostossa tiedostot",
    "käyttäjä käyttäjän käyttäjällä käyttäjät",
    "järjestelmä järjestelmässä järjestelmästä",
    "päivä päivää päivällä",
    "näyttö näyttöä näyttöön",
  ],
  fr: [
    "fichier fichiers",
    "créer créé créée créées",
    "clé clés",
    "réseau réseaux",
    "journal journaux",
    "premier première premières",
    "installer installé installèrent installation",
  ],
  de: [
    "Datei Dateien",
    "Haus Häuser Häusern",
    "Größe Größen",
    "Schlüssel Schlüssels Schlüsseln",
    "prüfen prüfe",
    "Änderung Änderungen",
    "Ei Eier",
    "Tür Türen",
    "Server Servern Servers",
  ],
  el: [
    "αρχείο αρχεία αρχείου αρχείων",
    "χρήστης χρήστη χρήστες χρηστών",
    "ρύθμιση ρυθμίσεις ρύθμισης",
    "σύστημα συστήματος συστήματα",
  ],
  hu: [
    "fájl fájlok fájlban fájlból fájlról",
    "beállítás beállítások beállítását",
    "felhasználó felhasználók felhasználótól",
    "alma almát almák",
    "könyv könyvből könyvhöz könyvön",
  ],
  hi: ["किताब किताबें किताबों", "लड़का लड़के लड़कों", "फ़ाइल फ़ाइलें फ़ाइलों", "घर घरों"],
  id: ["buku bukunya", "baca membaca dibaca", "simpan menyimpan disimpan", "guna digunakan menggunakan"],
  ga: ["comhad chomhad gcomhad", "bád bhád mbád", "fuinneog fhuinneog bhfuinneog"],
  it: ["utente utenti", "configurazione configurazioni", "creare creò creerà creato", "uso usi"],
  lt: [
    "failas failai failų failą failuose",
    "vartotojas vartotojų vartotojui",
    "eilutė eilutės eilutę eilutėje eilučių",
    "žodis žodžiai žodžių",
  ],
  ne: ["किताब किताबहरू किताबमा किताबको", "घर घरमा घरहरू"],
  no: ["fil filen filer filene", "løsning løsningen løsninger", "nøkkel nøkkelen", "år året årene"],
  pt: [
    "versão versões",
    "configuração configurações",
    "usuário usuários",
    "botão botões",
    "papel papéis",
    "disponível disponíveis",
    "criar criará criávamos",
    "imagem imagens",
    "pão pães",
    "mês meses",
    "animal animais",
  ],
  ro: [
    "fișier fișierul fișiere fișierele",
    "aplicație aplicația aplicații aplicațiile",
    "pagină pagina pagini paginile",
    "setare setări setările",
    "lucra lucrează lucrând",
  ],
  ru: [
    "файл файлы файлов файлами",
    "настройка настройки настройкой",
    "новый новая новой новые",
    "ёлка ёлки",
    "случай случая случаев",
    "слой слоя слои",
    "дом дома",
    "код коды кодов",
  ],
  sr: [
    "датотека датотеке датотеку",
    "корисник корисника кориснику",
    "подешавање подешавања",
    "ključ ključa ključem",
    "stranica stranice",
    "rešenje rešenja",
  ],
  es: [
    "versión versiones",
    "configuración configuraciones",
    "crear creó creará creía",
    "país países",
    "índice índices",
    "luz luces",
    "año años",
    "uso usos",
    "red redes",
  ],
  sv: ["fil filen filer filerna", "lösning lösningen lösningar", "användare användaren användarna", "år året åren"],
  ta: ["கோப்பு கோப்புகள் கோப்புகளை", "புத்தகம் புத்தகங்கள்", "மரம் மரங்கள்"],
  tr: [
    "dosya dosyalar dosyaları dosyanın dosyası",
    "kullanıcı kullanıcılar kullanıcının",
    "sürüm sürümü sürümler sürümün",
    "kitap kitabı kitaplar",
    "ev evler evde",
    "iş işler",
    "ağaç ağacı ağaçlar",
  ],
  uk: [
    "файл файли файлів файлами",
    "користувач користувача користувачі",
    "новий нова нової нові",
    "версія версії версію версій",
    "налаштування налаштувань",
  ],
};

describe.each(Object.keys(LANGUAGES))("in the language %s", (language) => {
  const families = FORMS[language].map((family) => family.split(" "));

  test("each form of a word finds the others, and no other word", async () => {
    const files = families.flatMap((forms, word) =>
      forms.map((form, at) => [`${word}/${at}.adoc`, `:lang: ${language}\n\n${form}\n`]),
    );
    const { paths } = await memoryLibrary(Object.fromEntries(files));
    const formAt = (path) => families[Number.parseInt(path, 10)][Number.parseInt(path.split("/")[1], 10)];
    for (const forms of families) {
      for (const form of forms) {
        const found = (await paths(`body:${form} AND *`)).map(formAt);
        expect.soft(found.toSorted(), form).toEqual(forms.toSorted());
      }
    }
  });

  test("any word has stems", async () => {
    await loadStemmers([language]);
    const forms = families.flat().map(fold);
    const endings = forms.flatMap((form) => [form.slice(-2), form.slice(-3)]);
    const unit = fc.constantFrom(...forms.join(""), ...endings, ..."xé'ъ猫𐐀");
    const property = fc.property(fc.array(unit, { minLength: 2, maxLength: 9 }), (units) => {
      const term = fold(units.join(""));
      if (term.length > 1) expect(stemsOf(term, language)).toContain(term);
    });
    fc.assert(property, { seed: 9, numRuns: 1000 });
  });
});

describe("possessives and numbered names", async () => {
  const texts = [
    "node",
    "nodes",
    "node’s",
    "GitHub",
    "GitHub's",
    "O'Neil's",
    "it",
    "it's",
    "log4j",
    "Log4j2Plugin",
    "base64",
  ];
  const { paths } = await memoryLibrary(
    Object.fromEntries(texts.map((text, at) => [`${at}.adoc`, `See ${text} here.`])),
  );

  test.each([
    ["node's", ["node’s", "node", "nodes"]],
    ['"node\'s"', ["node’s"]],
    ["github's", ["GitHub's", "GitHub"]],
    ["github", ["GitHub", "GitHub's"]],
    ["o'neil's", ["O'Neil's"]],
    ["it's", ["it's"]],
    ["log4j", ["log4j", "Log4j2Plugin"]],
    ["log4j2", ["Log4j2Plugin"]],
    ['"log4j"', ["log4j"]],
    ["base see", []],
  ])("%s finds %j, in this order", async (query, expected) => {
    for (const smart of [false, true]) {
      const found = await paths(query, { smart });
      expect(found.map((path) => texts[Number.parseInt(path, 10)])).toEqual(expected);
    }
  });
});
