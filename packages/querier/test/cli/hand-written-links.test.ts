import { LimitError, UnsupportedError } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { pullFromUrl } from './pull-from-url.js';

type Row = Record<string, any>;

/** A server with one course, which has the first `members` of 40 students. `args` are those of `Course.students`. */
async function serve(mutations: string, { args = '', members = 1, cap = Infinity } = {}) {
  const students = Array.from({ length: 40 }, (_, n) => ({ id: n + 1, courses: [] }));
  const stored = { studentIds: students.slice(0, members).map(({ id }) => id), roomId: null as number | null };
  const course = {
    id: 1,
    room: () => stored.roomId && { id: stored.roomId },
    students: ({ limit = Infinity }: Row) => stored.studentIds.slice(0, Math.min(limit, cap)).map((id) => ({ id })),
  };
  const assign = (values: Row) => (Object.assign(stored, values), course);
  const change = (added: number[] = [], removed: number[] = []) =>
    assign({ studentIds: [...stored.studentIds, ...added].filter((id) => !removed.includes(id)) });
  const { exports, options, stdout } = await pullFromUrl(
    `type Room { id: Int! } type Student { id: Int!, courses: [Course!]! }
     type Course { id: Int!, title: String, room: Room, students${args}: [Student!]! }
     type Query { courses: [Course!]!, course(id: Int!): Course, students: [Student!]!, room(id: Int!): Room }
     type Mutation { ${mutations} }`,
    {
      courses: [course],
      course,
      students,
      room: (row: Row) => row,
      setCourseRoom: assign,
      setCourseStudents: assign,
      updateCourse: ({ addStudentIds, removeStudentIds, ...values }: Row) =>
        values.studentIds ? assign(values) : change(addStudentIds, removeStudentIds),
      addStudent: ({ studentId }: Row) => studentId !== 39 && !!change([studentId]),
      addCourseToStudent: ({ studentId }: Row) => change([studentId]),
      removeCourseFromStudent: ({ studentId }: Row) => change([], [studentId]),
    },
  );
  return {
    stored,
    stdout,
    course: await exports.Course.findOne({ id: 1 }, [{ room: ['id'], students: ['id'] }], options),
    student: (id: number) => exports.Student.findOne({ id }, ['id'], options),
    room: (id: number) => exports.Room.findOne({ id }, ['id'], options),
  };
}

const setStudents = 'setCourseStudents(courseId: Int!, studentIds: [Int!]!): Course';
const updateStudents = 'updateCourse(id: Int!, title: String, studentIds: [Int!]): Course';

describe('links on a server that a team wrote by hand', { timeout: 120_000 }, () => {
  it('sets and clears a `one` through a mutation of its own', async () => {
    const { course, room, stored } = await serve('setCourseRoom(courseId: Int!, roomId: Int): Course');
    course.room = await room(7);
    await course.save();
    expect([stored.roomId, course.room.id]).toEqual([7, 7]);
    course.room = null;
    await course.save();
    expect([stored.roomId, course.room, course.$state.dirty]).toEqual([null, null, false]);
  });

  it('does not send null where that mutation needs a row', async () => {
    const { course, room, stored } = await serve('setCourseRoom(courseId: Int!, roomId: Int!): Course');
    course.room = await room(7);
    await course.save();
    course.room = null;
    await expect(course.save()).rejects.toThrow(UnsupportedError);
    expect(stored.roomId).toBe(7);
  });

  it.each([
    setStudents,
    updateStudents,
    `addCourseToStudent(studentId: Int!, courseId: Int!): Course
     removeCourseFromStudent(studentId: Int!, courseId: Int!): Course`,
  ])("changes members, and keeps another client's, through %s", async (mutations) => {
    const { course, student, stored } = await serve(mutations);
    course.students = [await student(2)];
    stored.studentIds.push(9);
    await course.save();
    expect(stored.studentIds).toEqual([9, 2]);
  });

  describe.each([setStudents, updateStudents])('with a limit but no pages, and %s', (mutations) => {
    it.each([
      ['(limit: Int = 12)', 12],
      ['(limit: Int)', 25],
    ])('does not send back members %s that may stop at %i', async (args, cap) => {
      const { course, student, stored, stdout } = await serve(mutations, { args, cap, members: 30 });
      expect(stdout).toContain('Course.students: has a limit but no pages');
      course.students.push(await student(40));
      await expect(course.save()).rejects.toThrow(LimitError);
      expect([stored.studentIds.length, course.$state.dirty]).toEqual([30, true]);
    });

    it('sends back 20 members, which is no likely cap', async () => {
      const { course, student, stored } = await serve(mutations, { args: '(limit: Int = 5)', members: 20 });
      course.students.push(await student(40));
      await course.save();
      expect(stored.studentIds).toHaveLength(21);
    });
  });

  it.each([
    [20, Infinity],
    [30, 25],
  ])('tells an added member from a refused one among %i, of which %d can be read', async (members, cap) => {
    const mutations = 'addStudent(courseId: Int!, studentId: Int!): Boolean';
    const { course, student, stored } = await serve(mutations, { args: '(limit: Int)', members, cap });
    course.students.push(await student(39));
    await expect(course.save()).rejects.toThrow(/refused addStudent/);
    course.students.splice(-1, 1, await student(40));
    await course.save();
    expect(stored.studentIds.slice(members)).toEqual([40]);
  });

  it('keeps a change to members that neither a read nor the reply can confirm', async () => {
    const mutations = 'addCourseToStudent(studentId: Int!, courseId: Int!): Course';
    const { course, student } = await serve(mutations, { args: '(limit: Int)', members: 30, cap: 25 });
    course.students.push(await student(40));
    await expect(course.save()).rejects.toThrow(LimitError);
    expect(course.$state.dirty).toBe(true);
  });

  describe('whose default hides some members', () => {
    const args = '(active: Boolean = true)';

    it.each([setStudents, updateStudents])('are not set whole through %s', async (mutations) => {
      const { course, student } = await serve(mutations, { args });
      course.students.push(await student(2));
      await expect(course.save()).rejects.toThrow(UnsupportedError);
    });

    it('are still changed one by one', async () => {
      const mutations =
        'updateCourse(id: Int!, studentIds: [Int!], addStudentIds: [Int!], removeStudentIds: [Int!]): Course';
      const { course, student, stored } = await serve(mutations, { args });
      course.students = [await student(2)];
      await course.save();
      expect(stored.studentIds).toEqual([2]);
    });
  });
});
