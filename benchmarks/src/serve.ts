import { newTimer } from './timing.js';
import type { AsyncTask, Task } from './workloads/task.js';

/** Twice, since an object grows old by surviving two collections. */
function collect(): true {
  gc!();
  gc!();
  return true;
}

/** Times a task in this process, as the `Worker` that started it asks. */
export async function serve(task: Task | AsyncTask, tiny?: boolean): Promise<void> {
  const { ready, runFor } = await newTimer(task, tiny);
  process.on('message', (order: number | 'collect') => {
    if (order === 'collect') process.send!(collect());
    else void runFor(order).then((slice) => process.send!(slice));
  });
  process.send!(ready);
}
