import { Command, Option } from 'commander';
import { description, version } from '../../package.json';
import { wholeNumber, withFormatOptions, withInputOptions, withPrintOptions } from './option-values';
import { report } from './report';

/** An action that loads its command only when it runs, which keeps the start of the others short. */
function lazily<Args extends unknown[]>(load: () => Promise<(...args: Args) => Promise<void>>) {
  return async (...args: Args): Promise<void> => (await load())(...args);
}

export function createProgram(): Command {
  const program = new Command('furlong')
    .description(`${description}.\nWithout a command, opens the files in the desktop window.`)
    .version(version)
    .enablePositionalOptions()
    .configureOutput({
      outputError: (message) =>
        report(
          message
            .replace(/^error: /, '')
            .trim()
            .replaceAll('\n', ' '),
        ),
    })
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2));

  program
    .usage('[options] [FILE[:LINE]]... [+LINE]\n       furlong COMMAND [options]')
    .argument('[FILE...]', 'a file, or - for standard input')
    .option('-f, --follow', 'keep the end in view as the files grow')
    .action(lazily(async () => (await import('./window-command')).windowCommand));
  withFormatOptions(program);

  withFormatOptions(addServe(program));
  withInputOptions(addInfo(program));
  withInputOptions(withPrintOptions(addShow(program)));
  withInputOptions(withPrintOptions(addSearch(program)));
  return program;
}

function addServe(program: Command): Command {
  return program
    .command('serve')
    .description('serve the window to a browser on this machine; prints its URL first')
    .argument('[PATH...]', 'the files and folders that may be opened')
    .option('--port <N>', 'listen on this port instead of a free one', wholeNumber(0, 65_535))
    .option('-f, --follow', 'keep the end in view as the files grow')
    .option('--no-open', 'do not start a browser')
    .action(lazily(async () => (await import('./serve-command')).serveCommand));
}

function addInfo(program: Command): Command {
  return program
    .command('info')
    .description("print a file's size, line count, encoding and line ending")
    .argument('<FILE>', 'a file, or - for standard input')
    .option('--json', 'print one JSON object')
    .action(lazily(async () => (await import('./info-command')).infoCommand));
}

function addShow(program: Command): Command {
  const starts = [
    new Option('--line <N>', 'start at this line, from 1').argParser(wholeNumber(1)),
    new Option('--tail <N>', 'start this many lines before the end').argParser(wholeNumber(0)),
    new Option('--offset <B>', 'start at the line that holds this byte, from 0').argParser(wholeNumber(0)),
    new Option('--page <N>', 'print this page; form feeds divide pages').argParser(wholeNumber(1)).conflicts('follow'),
  ];
  const show = program.command('show').description('print lines from any place in a file');
  for (const start of starts) {
    show.addOption(start.conflicts(starts.filter((other) => other !== start).map((other) => other.attributeName())));
  }
  return show
    .argument('<FILE>', 'a file, or - for standard input')
    .option('--count <N>', 'print at most this many lines', wholeNumber(0))
    .option('-f, --follow', 'go on printing lines as they are added, like tail -F')
    .action(lazily(async () => (await import('./show-command')).showCommand));
}

function addSearch(program: Command): Command {
  return program
    .command('search')
    .description('print the lines that match, like grep')
    .argument('<PATTERN>', 'a JavaScript regular expression')
    .argument('[FILE...]', 'files; standard input if there are none')
    .option('-F, --fixed-strings', 'PATTERN is plain text')
    .addOption(
      new Option('--query', 'PATTERN is a query: error AND NOT (timeout OR /retry \\d+/)').conflicts('fixedStrings'),
    )
    .option('-i, --ignore-case', 'ignore case')
    .option('-w, --word-regexp', 'match whole words only')
    .option('-v, --invert-match', 'select the lines that do not match')
    .option('-c, --count', 'print only the number of selected lines')
    .option('-l, --files-with-matches', 'print only the names of files with a selected line')
    .option('-q, --quiet', 'print nothing; only set the exit status')
    .option('-m, --max-count <N>', 'stop after this many selected lines in each file', wholeNumber(0))
    .option('-A, --after-context <N>', 'also print this many lines after each', wholeNumber(0))
    .option('-B, --before-context <N>', 'also print this many lines before each', wholeNumber(0))
    .option('-C, --context <N>', 'also print this many lines around each', wholeNumber(0))
    .option('-H, --with-filename', "start each line with the file's name, as with several files")
    .option('--no-filename', "never start a line with the file's name")
    .action(lazily(async () => (await import('./search-command')).searchCommand));
}
