import { createMessageBundle, format, parseMessage, parsePattern, serializeMessage } from "mf2kit";

const heading = (title) => console.log(`\n── ${title}`);

const source = "Hello { $name }, that is {$total :currency currency=|EUR|}.";
const message = parseMessage(source);
heading(`Parse: ${source}`);
console.dir(message.variants[0].pattern, { depth: null });

heading("Write it back");
console.log("tidy:    ", serializeMessage(message));
console.log("original:", serializeMessage(message, { original: source }));

const broken = "Hi {$first name}, you have {$count} files.";
heading(`Recover: ${broken}`);
const pattern = parsePattern(broken, { onError: (error) => console.log(error.message) });
console.dir(pattern, { depth: null });

const files = createMessageBundle({
  id: "files",
  messages: {
    en: `.input {$count :integer}
      .match $count
      one {{{$count} file}}
      *   {{{$count} files}}`,
    pl: `.input {$count :integer}
      .match $count
      one {{{$count} plik}}
      few {{{$count} pliki}}
      *   {{{$count} plików}}`,
    ar: `.input {$count :integer}
      .match $count
      zero {{لا ملفات}}
      one  {{ملف واحد}}
      two  {{ملفان}}
      few  {{{$count} ملفات}}
      many {{{$count} ملفًا}}
      *    {{{$count} ملف}}`,
  },
});
heading("Format plurals");
for (const locale of ["en", "pl", "ar"]) {
  console.log(`${locale}:`, [1, 2, 5, 22].map((count) => format(files, locale, { count })).join(" | "));
}

heading("Check a catalog: mf2kit check examples/catalog/{locale}.mf2");
