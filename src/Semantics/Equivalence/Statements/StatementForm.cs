using Algebra.Semantics.Expressions;
using Algebra.Semantics.Solving;

namespace Algebra.Semantics.Equivalence;

/// <summary>Turns the loose ways in which answers join statements into plain "and" and "or".</summary>
internal static class StatementForm
{
    public static bool IsStatement(Expr answer) => answer switch
    {
        Relation or Logic or Collection { Kind: CollectionKind.System }
            or Constant { Kind: ConstantKind.True or ConstantKind.False } => true,
        Collection { Kind: CollectionKind.Sequence } or Piecewise =>
            answer.Operands is [var first, ..] && IsStatement(first),
        _ => false,
    };

    public static bool IsEquation(Expr statement) =>
        statement is Relation relation && relation.Kinds.All(kind => kind == RelationKind.Equal);

    /// <summary>The operands of a connective, or else the statement itself.</summary>
    public static ImmutableArray<Expr> PartsOf(Expr statement, LogicKind kind) =>
        statement is Logic logic && logic.Kind == kind ? logic.Operands : [statement];

    public static Expr Join(LogicKind kind, IEnumerable<Expr> statements) =>
        statements.SelectMany(statement => PartsOf(statement, kind)).ToImmutableArray() is var parts && parts.Length == 1
            ? parts[0]
            : new Logic(kind, parts);

    public static Expr Normalize(Expr statement, AlgebraContext context)
    {
        context.Step();
        return Roundings.Drop(statement, context) switch
        {
            Collection { Kind: CollectionKind.Sequence } list => OfList(list.Operands, context),
            Logic { Kind: LogicKind.And } all when all.Operands.All(IsEquation) && all.Operands.DistinctBy(SubjectOf).Count() == 1
                && Assignments.IsName(SubjectOf(all.Operands[0])) => OfList(all.Operands, context),
            Collection { Kind: CollectionKind.System } or Piecewise { Operands.Length: 2 } =>
                Join(LogicKind.And, statement.Operands.Select(part => Normalize(part, context))),
            Logic { Kind: LogicKind.And or LogicKind.Or } logic =>
                Join(logic.Kind, logic.Operands.Select(part => Normalize(part, context))),
            Relation relation => OfRelation(relation, context),
            var other => other,
        };
    }

    private static Expr SubjectOf(Expr statement) =>
        statement is Relation or Logic ? SubjectOf(statement.Operands[0]) : statement;

    private static Expr OfRelation(Relation relation, AlgebraContext context)
    {
        if (relation is { Kinds: [RelationKind.In], Right.IsListedSet: true, Right.Operands.IsEmpty: false })
            return Join(LogicKind.Or, relation.Right.Operands.Select(item =>
                OfRelation(new(relation.Left, RelationKind.Equal, item), context)));
        if (relation is { Kinds: [var kind], Right: Collection { Kind: CollectionKind.Sequence } values })
            return OfList([.. values.Operands.Select(value => new Relation(relation.Left, kind, value))], context);
        if (relation is
            {
                Kinds: [RelationKind.Equal], Left: Collection { Kind: CollectionKind.Tuple } names,
                Right: Collection items
            }
            && items.Kind == names.Kind && items.Operands.Length == names.Operands.Length && names.Operands.Length > 1)
        {
            return Join(
                LogicKind.And, names.Operands.Zip(items.Operands, (name, item) => new Relation(name, RelationKind.Equal, item)));
        }

        return new Relation(
            relation.Operands,
            [.. relation.Kinds.Select(kind =>
                kind is RelationKind.DefinedAs or RelationKind.Identical ? RelationKind.Equal : kind)]);
    }

    /// <summary>A comma is "or" between values of one letter, and "and" between those of different ones.</summary>
    private static Expr OfList(ImmutableArray<Expr> items, AlgebraContext context)
    {
        var statements = WithSubjects(items.Select(item => Roundings.Drop(item, context))).ToList();
        var parts = statements.ConvertAll(item => Normalize(item, context));
        if (statements.TrueForAll(IsEquation) && statements.Select(SubjectOf).Distinct().ToList() is [Collection])
            return Join(LogicKind.Or, parts);

        var equations = parts.FindAll(part => PartsOf(part, LogicKind.Or).All(IsEquation) && Assignments.IsName(SubjectOf(part)));
        var others = parts.Except(equations).ToList();
        if (equations.Count == 0)
            return Join(Contradict(others, context) ? LogicKind.Or : LogicKind.And, others);

        // In "x=1, x>3" the inequality is more of the answer, and in "y=2x, x>3" a restriction.
        var groups = equations.GroupBy(SubjectOf).ToList();
        if (groups is [var only] && others.Count > 0 && others.TrueForAll(other => FreeVariables.Only(other) == only.Key)
            && Contradict(parts, context))
        {
            return Join(LogicKind.Or, parts);
        }

        // A family of curves is followed by its singular ones: F(x,y)=c; y=x; y=-x.
        if (groups is [var several] && several.Count() > 1 && others.TrueForAll(IsEquation))
            return Join(LogicKind.Or, parts);

        var takeTurns = equations.Count % groups.Count == 0
            && equations.Index().All(item => SubjectOf(item.Item) == groups[item.Index % groups.Count].Key);
        var solutions = takeTurns
            ? Join(LogicKind.Or, equations.Chunk(groups.Count).Select(row => Join(LogicKind.And, row)))
            : Join(LogicKind.And, groups.Select(group => Join(LogicKind.Or, group)));
        return Join(LogicKind.And, [solutions, .. others]);
    }

    /// <summary>In "x=1, 2" the second value takes the letter and the sign of the first.</summary>
    private static IEnumerable<Expr> WithSubjects(IEnumerable<Expr> items)
    {
        Relation? previous = null;
        foreach (var item in items)
        {
            previous = item as Relation ?? previous;
            yield return IsStatement(item) || previous is null ? item : new Relation(previous.Left, previous.Kinds[0], item);
        }
    }

    /// <summary>Nobody means both parts of "x&lt;1, x&gt;3" to hold.</summary>
    private static bool Contradict(List<Expr> parts, AlgebraContext context) =>
        Truths.Unrestricted(Join(LogicKind.And, parts)) is var all && FreeVariables.Only(all) is { } variable
        && Solver.Solve(all, [variable], context).Kind == SolutionKind.None;
}
