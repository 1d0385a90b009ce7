// A reporter for Node's test runner. It lists the file of each test that fails.

/** @type {(events: AsyncIterable<{ type: string, data: { file?: string } }>) => AsyncGenerator<string>} */
export default async function* failedFiles(events) {
  for await (const { type, data } of events) if (type === 'test:fail') yield `${data.file}\n`;
}
