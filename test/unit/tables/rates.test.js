// The first and last ages of death and birth rates, and rates that can hardly be right.
import { lifeExpectancy, survivors } from '../../../dist/esm/models/schedules/index.js';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { doubtHumanBirths, doubtPeople } from '../../../dist/esm/tables/report/doubts.js';
import { fertilityFrom, womensFertility } from '../../../dist/esm/tables/rates/fertility.js';
import { mortalityFrom } from '../../../dist/esm/tables/rates/life-table.js';
import { close } from '../support/close.js';
import { dataIn, refuses } from './reading.js';

/** Reads a table's first column with `read`. A slash ends a row. */
function firstColumn(text, read, options) {
  const data = dataIn(text.replaceAll(' / ', '\n'), options);
  const found = read(data.series[0], data);
  return { ...found, remarks: data.remarks.map(({ key }) => key) };
}
const deathsIn = (text) => firstColumn(text, mortalityFrom);
const birthsIn = (text) => firstColumn(text, (series) => fertilityFrom(series));

describe('the open group of a life table', () => {
  const lastRate = (first, second) =>
    deathsIn(`age,lx / 0,1 / 10,${Math.exp(-10 * first)} / 20,${Math.exp(-10 * (first + second))}`).rates[2];

  it('continues the rise in death rates, up to a doubling, and never a fall', () => {
    close([lastRate(0.02, 0.03), lastRate(0.01, 0.05), lastRate(0.03, 0.02)], [0.045, 0.1, 0.02]);
  });

  it('is remarked on if its rate is a guess and it starts from 60 to 99', () => {
    const remarksAt = (age) => deathsIn(`age,lx / 0,1000 / 30,900 / ${age},200`).remarks;
    assert.deepEqual([59, 60, 99, 100].map(remarksAt), [[], ['openGroup'], ['openGroup'], []]);
  });

  it('may have no survivors, and those who die then live half their group', () => {
    const mortality = deathsIn('age,lx / 0,1000 / 10,500 / 60,0');
    close(survivors(mortality, [10]), [0.5]);
    close(lifeExpectancy(mortality), 0.5 * 5 + 0.5 * 35, 1e-5);
  });
});

describe('death rates', () => {
  it('may reach 50 among centenarians', () => {
    const table = (rate) => `age,mortality / 0,0.01 / 50,0.05 / 100,${rate}`;
    close(deathsIn(table(50)).rates, [0.01, 0.05, 50]);
    refuses(() => deathsIn(table(50.5)), 'rateTooHigh', { row: 4 });
  });

  it('are refused if one is missing at 90 and a later one is given', () => {
    refuses(() => deathsIn('age,mortality / 0,0.01 / 50,0.05 / 90,NA / 95,0.4'), 'missingValue', { row: 4 });
  });

  it('are refused with a dash, which means none only among counts', () => {
    refuses(() => deathsIn('age,mortality / 0,0.01 / 10,- / 50,0.05'), 'missingValue', { row: 3 });
  });

  it('are refused for people if they are by stage', () => {
    refuses(() => deathsIn('stage,survival,fecundity / egg,0.5,0 / larva,0.2,0 / adult,0.1,9'), 'notAge', {
      text: 'egg',
    });
  });
});

describe('birth rates', () => {
  it('may be blank up to 15, but not beyond', () => {
    close(birthsIn('age,fertility / 10,NA / 15,0.1 / 20,0.2').rates, [0, 0.1, 0.2, 0]);
    refuses(() => birthsIn('age,fertility / 15,NA / 20,0.1 / 25,0.2'), 'missingValue', { row: 2 });
  });

  it('may be blank from 45 in a group that is open or wide, but not at 45 to 49', () => {
    const table = (last) => `age,fertility / 35-39,0.1 / 40-44,0.05 / ${last},NA`;
    for (const last of ['45+', '45-59']) close(birthsIn(table(last)).rates, [0.1, 0.05, 0, 0]);
    refuses(() => birthsIn(table('45-49')), 'missingValue', { row: 4 });
  });

  it('keep the base of daughters that are given for a whole age group', () => {
    const text = 'age,offspring per 1000 / 20-24,400 / 25-29,500 / 30-34,300';
    close(firstColumn(text, (series, data) => womensFertility(series, data, 0.5)).rates, [0.16, 0.2, 0.12, 0]);
  });
});

describe('a warning', () => {
  const aboutDeaths = (text) => deathsIn(text).remarks;

  it('is given where survivors contradict the death rates', () => {
    // At a rate of 0.02, 82% reach 10 and 67% reach 20.
    const table = (alive) => `age,mx,lx / 0,0.02,1000 / 10,0.02,819 / 20,0.02,${alive}`;
    assert.deepEqual([670, 600].map(table).map(aboutDeaths), [[], ['columnsDisagree']]);
  });

  it('is not given for survivors past the last death rate', () => {
    const text = 'age,mx,lx / 0,0.02,1000 / 45,0.02,407 / 90,0.02,165 / 95,,50 / 100,,5';
    assert.deepEqual(aboutDeaths(text), []);
  });

  it('is given where the life expectancy is further off than the timing of deaths can explain', () => {
    const table = (years) => `age,mx,ex / 0,0.0125,${years} / 10,0.0125,80 / 20,0.0125,80`;
    assert.deepEqual([80.5, 82].map(table).map(aboutDeaths), [[], ['columnsDisagree']]);
  });

  it('is given for a last value of 1, unless the heading says that it is a rate', () => {
    const table = (heading) => `age,${heading} / 0,0.01 / 40,0.02 / 80,1`;
    assert.deepEqual(['mortality', 'mortality rate'].map(table).map(aboutDeaths), [['rateOrChance'], []]);
  });

  it('is given for more than 12 children a woman', () => {
    const about = (rate) =>
      firstColumn(`age,fertility / 20,${rate} / 30,${rate}`, (series, data) =>
        doubtHumanBirths(series, fertilityFrom(series), data),
      ).remarks;
    assert.deepEqual([0.59, 0.61].map(about), [[], ['oddBirths']]);
  });

  it('is given for more than 15 billion people', () => {
    const about = (people) =>
      firstColumn('age,population / 0,1 / 5,1', (series, data) => doubtPeople(series, people, data)).remarks;
    assert.deepEqual([15e9, 15e9 + 1].map(about), [[], ['oddPopulation']]);
  });
});
