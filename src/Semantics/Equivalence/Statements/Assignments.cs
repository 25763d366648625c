using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Equivalence;

/// <summary>
/// A statement that only gives values to names, such as x=±2, y=2x+1, or x=1 and y=2: a table with a row per solution.
/// </summary>
/// <param name="Names">The names. x, y and z are in that order, and others as written.</param>
/// <param name="Rows">For each solution, a value for each name.</param>
internal sealed record Assignments(ImmutableArray<Expr> Names, ImmutableArray<ImmutableArray<Expr>> Rows)
{
    private const int MaxRows = 256;

    /// <summary>Whether the names are x₁, x₂ and so on, which may number the roots of one letter.</summary>
    public bool NumbersRoots =>
        Rows.Length == 1 && Names.Length > 1 && Names.All(name => name is Symbol { Parts.Subscript: not null })
            && Names.DistinctBy(name => ((Symbol)name).Parts.Stem).Count() == 1;

    /// <summary>The values without their names: one for each row, and a tuple where there are several names.</summary>
    public Expr Values => ListOf(Rows.Select(row => row is [var only] ? only : new Collection(CollectionKind.Tuple, row)));

    public static Expr ListOf(IEnumerable<Expr> items) =>
        items.ToImmutableArray() is var all && all.Length == 1 ? all[0] : new Collection(CollectionKind.Sequence, all);

    /// <summary>A letter, a call of a function that is only declared, or a derivative such as dy/dx.</summary>
    public static bool IsName(Expr side) => side is Symbol or IndexedSymbol or Derivative { Body: Symbol } || IsFunction(side);

    public static bool IsFunction(Expr side) => side is Call { Function.IsOnlyDeclared: true };

    /// <summary>Null unless the normalised statement is of this kind, and no value refers to one of the names.</summary>
    public static Assignments? From(Expr statement, AnswerComparer answers)
    {
        if (RowsOf(statement, answers) is not [var first, ..] rows)
            return null;

        var names = first.ConvertAll(pair => pair.Name);
        if (names.TrueForAll(name => name is Symbol { Name: "x" or "y" or "z" }))
            names.Sort(ExprOrder.Compare);

        var named = names.ToHashSet();
        var isTable = named.Count == names.Count && rows.TrueForAll(row =>
            row.Count == names.Count && named.SetEquals(row.Select(pair => pair.Name))
                && !row.Exists(pair => pair.Value.Any(named.Contains)));
        return isTable ? new([.. names], [.. rows.Select(row => Arrange(row, names))]) : null;
    }

    /// <summary>The same table with its columns in another order; null if those are other names.</summary>
    public Assignments? InOrderOf(ImmutableArray<Expr> names) => names.Length == Names.Length && !names.Except(Names).Any()
        ? new(names, [.. Rows.Select(row => Arrange(Names.Zip(row), names))])
        : null;

    private static ImmutableArray<Expr> Arrange(IEnumerable<(Expr Name, Expr Value)> row, IEnumerable<Expr> names)
    {
        var values = row.ToDictionary();
        return [.. names.Select(name => values[name])];
    }

    private static List<List<(Expr Name, Expr Value)>>? RowsOf(Expr statement, AnswerComparer answers)
    {
        if (StatementForm.IsEquation(statement))
            return RowOf(statement.Operands, answers) is { } row ? [row] : null;
        if (statement is not Logic { Kind: LogicKind.And or LogicKind.Or } logic)
            return null;

        List<List<(Expr, Expr)>> rows = logic.Kind == LogicKind.Or ? [] : [[]];
        foreach (var part in logic.Operands)
        {
            answers.Context.Step();
            if (RowsOf(part, answers) is not { } more || rows.Count > MaxRows)
                return null;
            if (logic.Kind == LogicKind.Or)
                rows.AddRange(more);
            else if (more is [var only])
                rows.ForEach(row => row.AddRange(only));
            else
                rows = [.. rows.SelectMany(_ => more, (row, rest) => row.Concat(rest).ToList())];
        }

        return rows;
    }

    /// <summary>x=y=4 gives two names a value, and x=2/4=1/2 gives one its last, if the steps are right.</summary>
    private static List<(Expr Name, Expr Value)>? RowOf(ImmutableArray<Expr> sides, AnswerComparer answers)
    {
        if (sides is [{ HasSymbols: false } value, var name] && IsName(name))
            return [(name, value)];

        var count = sides[..^1].TakeWhile(IsName).Count();
        return count > 0 && sides[count..^1].All(step => answers.Compare(step, sides[^1]).IsEqual)
            ? [.. sides[..count].Select(name => (name, sides[^1]))]
            : null;
    }
}
