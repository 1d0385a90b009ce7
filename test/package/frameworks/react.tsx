import type { LeslieMatrix } from 'demography-elements';
import 'demography-elements/react';
import { useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';

function Lesson() {
  const figure = useRef<LeslieMatrix>(null);
  const [births, setBirths] = useState(4);
  const [lambda, setLambda] = useState<number>();
  const [isDone, setDone] = useState(false);
  return (
    <>
      <leslie-matrix
        id="owls"
        ref={figure}
        fertility={[1, births]}
        survival={[0.5]}
        step-years="2"
        onChange={() => setLambda(figure.current?.results?.lambda)}
      />
      <model-task for="owls" name="lambda" min={3.5} oncomplete={() => setDone(true)} />
      <output>{`${lambda?.toFixed(1)} ${isDone}`}</output>
      <button onClick={() => setBirths(12)}>More births</button>
    </>
  );
}

export const mistakes = [
  // @ts-expect-error A count of steps is not a list.
  <leslie-matrix steps={[3]} />,
  // @ts-expect-error This is another element's.
  <growth-vs-b fertility="1 2" />,
];

createRoot(document.querySelector('main')!).render(<Lesson />);
