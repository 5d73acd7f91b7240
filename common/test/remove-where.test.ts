import { fail } from '@lifofifo/testing';
import { removeWhere, Watch } from '../src';

function run(predicate) {
  const watch = new Watch();
  const storage = { size: 4, at: (index) => index * 10 };
  const remove = jest.fn();
  let result;
  try {
    result = removeWhere(storage, watch, (value) => predicate(value, watch), remove);
  } catch (error) {
    result = (error as Error).name;
  }
  return [result, ...remove.mock.calls.flat()];
}

it('removes the accepted indexes at once, if there are any', () => {
  expect(run((value) => value % 20)).toEqual([2, [1, 3]]);
  expect(run(() => false)).toEqual([0]);
});

it('removes those accepted before the predicate threw, but none after a change', () => {
  expect(run((value) => value < 20 || fail())).toEqual(['RangeError', [0, 1]]);
  expect(run((value, watch) => value < 20 || watch.expire())).toEqual(['TypeError']);
  expect(run((value, watch) => value < 20 || (watch.expire(), fail()))).toEqual(['RangeError']);
});
