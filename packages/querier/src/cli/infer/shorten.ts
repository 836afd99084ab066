import type { CrudConfig } from '../../dialects/crud/config.js';
import { isRow } from '../../dialects/shared/reply.js';
import { wireOf } from './inputs.js';
import { commonest, mapValues, textOf, unlessEmpty } from './json.js';
import type { Draft } from './tables.js';

const suffixed = { '<field><op>': '$value' };

/** The `<op>` with which one of the two usual tests gives a template. */
function opIn(template: unknown, isNested: boolean): string | undefined {
  const pattern = isNested ? /^{"<field>":{"(\w+)":"\$value"}}$/ : /^{"<field>(\w*)":"\$value"}$/;
  return pattern.exec(textOf(template))?.[1];
}

function shortWhere(table: Draft, where: CrudConfig.Where): CrudConfig.Where {
  const templates = Object.values(where.fields ?? {}).flatMap(
    (operators) => Object.values(operators as object) as unknown[],
  );
  const fitting = (isNested: boolean): number =>
    templates.filter((template) => opIn(template, isNested) !== undefined).length;
  const isNested = fitting(true) >= fitting(false);
  const fields = mapValues(where.fields, (operators) =>
    operators === true || where.test
      ? operators
      : mapValues(operators as Record<string, CrudConfig.Template>, (template) => opIn(template, isNested) ?? template),
  );
  const negates = (name: string): boolean =>
    where.not !== undefined || Object.keys(fields[name] ?? {}).some((operator) => /^n(e$|ot(?!Null))/.test(operator));
  const isKnown = (name: string): boolean =>
    table.identifier.includes(name) || table.columns.some(({ field, required }) => required && field.name === name);
  const excludesNulls = unlessEmpty(
    (where.excludesNulls as string[]).filter((name) => negates(name) && !isKnown(name)),
  );
  return {
    ...where,
    test: where.test ?? (isNested ? undefined : suffixed),
    fields,
    names: unlessEmpty(where.names),
    excludesNulls,
  };
}

function shortSort({ columns }: Draft, sort: CrudConfig.Sort): CrudConfig.Sort {
  const { asc, desc, fields, names } = sort;
  return {
    ...sort,
    asc: asc === 'ASC' ? undefined : asc,
    desc: desc === 'DESC' ? undefined : desc,
    fields: fields?.length === columns.length ? undefined : fields,
    names: unlessEmpty(names),
  };
}

/** Leaves out `takes` where it would only say what the model's fields do, and lets `*` stand for like columns. */
function shortWrite(table: Draft, write: CrudConfig.Update, isUpdate: boolean): CrudConfig.Update {
  const columns = table.columns.filter(
    ({ field, generated }) => !generated && !(isUpdate && table.identifier.includes(field.name)),
  );
  const links = table.relations.filter(({ key, inverse }) => !key && !inverse);
  const isAll = [...columns, ...links].every((member) => write.takes!.includes(wireOf(member)));
  const isColumn = (name: string): boolean => table.columns.some(({ field }) => field.name === name);
  const usual = commonest(
    write.takes!.filter(isColumn).map((name) => write.inputs![name] ?? null),
    3,
  );
  const plain = usual ? write.takes!.filter((name) => isColumn(name) && !write.inputs![name]) : [];
  const inputs = {
    ...(usual && { '*': usual }),
    ...Object.fromEntries(plain.map((name) => [name, name])),
    ...mapValues(write.inputs, (input, name) =>
      isColumn(name) && textOf(input) === textOf(usual) ? undefined : input,
    ),
  };
  return { ...write, takes: isAll && write.resend !== true ? undefined : write.takes, inputs };
}

/** An input that only gives a field another name, as that name. */
function asName(input: string | CrudConfig.Input, field: string): string | CrudConfig.Input {
  const [, key] = /^{"set":{"([\w<>]+)":"\$value"}}$/.exec(textOf(input)) ?? [];
  return key && field !== '*' && !key.includes('<Field>') ? key.replace('<field>', field) : input;
}

/** The config of one table in its shortest spelling. */
export function shortened(table: Draft, model: CrudConfig.Model): CrudConfig.Model {
  const [create, update] = [model.create, model.update].map((write, at) =>
    isRow(write) ? shortWrite(table, write as CrudConfig.Update, at === 1) : undefined,
  );
  // A create never clears or removes, so it can share what the update says.
  const agrees = (name: string): boolean => {
    const [own, other] = [create?.inputs?.[name], update?.inputs?.[name]];
    if (!create || !update || textOf(own) === textOf(other)) return true;
    if (typeof own !== 'object' || typeof other !== 'object' || name === '*') return false;
    return textOf([own.each, own.add ?? own.set]) === textOf([other.each, other.add ?? other.set]);
  };
  const shared = mapValues({ ...create?.inputs, ...update?.inputs }, (input, name) =>
    agrees(name) ? asName(input, name) : undefined,
  );
  const rest = (write: CrudConfig.Update | undefined): CrudConfig.Update | undefined =>
    write && {
      ...write,
      inputs: unlessEmpty(
        mapValues(write.inputs, (input, name) => (Object.hasOwn(shared, name) ? undefined : asName(input, name))),
      ),
    };
  return {
    ...model,
    create: rest(create),
    update: rest(update),
    inputs: unlessEmpty(shared),
    where: model.where ? shortWhere(table, model.where as CrudConfig.Where) : undefined,
    sort: model.sort ? shortSort(table, model.sort as CrudConfig.Sort) : undefined,
  };
}
