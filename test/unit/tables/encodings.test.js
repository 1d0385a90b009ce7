import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { textOf } from './reading.js';

describe('a file’s bytes', () => {
  const TEXT = 'Âge;死亡率\r\n0;0,004\r\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  it('are read as UTF-8 or UTF-16, with or without a byte-order mark', async () => {
    for (const text of [TEXT, `\ufeff${TEXT}`])
      for (const bytes of [Buffer.from(text), utf16(text), utf16(text).swap16()])
        assert.equal(await textOf(bytes), TEXT);
  });

  // Encoded with Python's codecs.
  const legacy = [
    ['cp1252', 'Âge;Mortalité;Fécondité', 'c267653b4d6f7274616c6974e93b46e9636f6e646974e9'],
    ['cp1252', ',larva,niño,população', '2c6c617276612c6e69f16f2c706f70756c61e7e36f'],
    ['mac_roman', 'Âge;Mortalité;Fécondité', 'e567653b4d6f7274616c69748e3b468e636f6e6469748e'],
    ['cp1251', 'Возраст;Мужчины;Женщины', 'c2eee7f0e0f1f23bccf3e6f7e8edfb3bc6e5edf9e8edfb'],
    ['cp1251', ',яйцо,личинка,Имаго', '2cffe9f6ee2cebe8f7e8edeae02cc8ece0e3ee'],
    ['koi8_r', 'Возраст;Смертность', 'f7cfdad2c1d3d43bf3cdc5d2d4cecfd3d4d8'],
    ['cp866', 'Возраст;Смертность', '82aea7e0a0e1e23b91aca5e0e2adaee1e2ec'],
    ['gbk', '年龄,死亡率,生育率', 'c4eac1e42ccbc0cdf6c2ca2cc9fad3fdc2ca'],
    ['gbk', ',幼虫,成虫', '2cd3d7b3e62cb3c9b3e6'],
    ['big5', '年齡,死亡率', 'a67ec4d62ca6baa460b276'],
  ];
  for (const [page, text, hex] of legacy) {
    it(`are read as “${text}” in ${page}, whatever the page’s language`, async () => {
      for (const language of ['en', 'ru', 'zh'])
        assert.equal(await textOf(Buffer.from(hex, 'hex'), { language }), text, language);
    });
  }

  it('stay UTF-8 around one stray byte', async () => {
    const bytes = Buffer.concat([Buffer.from('Âge,Mortalité,Fécondité,Côte '), Buffer.from([0xe9]), Buffer.from('t')]);
    assert.equal(await textOf(bytes), 'Âge,Mortalité,Fécondité,Côte ét');
  });

  it('are read in a code page that first shows itself far into the file', async () => {
    const text = `${'Chad,0,1\n'.repeat(200_000)}Côte,0,1\n`;
    const bytes = Buffer.from(text, 'latin1');
    assert.ok((await textOf(bytes)) === text);
  });

  it('keep a character whole where the file is cut into pieces', async () => {
    const text = '年龄,男,女\n'.repeat(150_001);
    for (const bytes of [Buffer.from(text), utf16(`\ufeff${text}`)]) assert.ok((await textOf(bytes)) === text);
  });
});
