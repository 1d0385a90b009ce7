import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { mount } from '../support/mount.js';

describe('the launcher of this browser', () => {
  afterEach(() => resetMouse());

  it('types text, and holds a modifier from one command to the next', async () => {
    const field = await mount('<input>');
    field.focus();
    await sendKeys({ type: 'A 3.5%' });
    await sendKeys({ down: 'Shift' });
    await sendKeys({ press: 'ArrowLeft' });
    await sendKeys({ up: 'Shift' });
    expect([field.value, field.selectionStart, field.selectionEnd]).to.deep.equal(['A 3.5%', 5, 6]);
  });

  it('holds the mouse button down from one command to the next', async () => {
    const pad = await mount('<div style="position: fixed; inset: 0"></div>');
    const seen = [];
    for (const type of ['pointerdown', 'pointermove', 'pointerup'])
      pad.addEventListener(type, ({ clientX, buttons }) => seen.push(`${type} ${clientX} ${buttons}`));
    await sendMouse({ type: 'move', position: [20, 20] });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: [90, 20] });
    await sendMouse({ type: 'up' });
    expect(seen).to.include.members(['pointerdown 20 1', 'pointermove 90 1', 'pointerup 90 0']);
  });
});
