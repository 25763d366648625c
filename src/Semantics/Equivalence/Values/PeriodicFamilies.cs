using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Equivalence;

/// <summary>Solutions that repeat, such as x=π/2+kπ, in which the whole number k has no name of its own.</summary>
internal static class PeriodicFamilies
{
    private const int MaxMembers = 720;

    /// <summary>The letter and its set of values; null unless the statement only gives it such families.</summary>
    public static (Symbol Variable, Expr Set)? AsSet(Expr statement, AnswerComparer answers)
    {
        var parts = StatementForm.PartsOf(statement, LogicKind.And).ToLookup(IsDeclaration);
        return parts[false].Any()
            && Assignments.From(StatementForm.Join(LogicKind.And, parts[false]), answers) is { Names: [Symbol variable] } table
            && (parts[true].Any() || char.IsLower(variable.Name[0]))
            && OfValues(table.Values, answers.Context, [.. parts[true].Select(declaration => declaration.Operands[0])]) is { } set
            ? (variable, set)
            : null;
    }

    /// <summary>Undeclared, a letter counts as a whole number only if it is k or n and multiplies π.</summary>
    public static Expr? OfValues(Expr values, AlgebraContext context, List<Expr>? declared = null)
    {
        var sets = new List<Expr>();
        var items = (values is Collection { Kind: CollectionKind.Sequence } ? values.Operands : [values])
            .ToLookup(item => item.HasSymbols);
        foreach (var item in items[true])
        {
            if (FreeVariables.Only(item) is not { } index || (declared?.Contains(index) != true && index.Name is not ("k" or "n"))
                || Line(item, index, context) is not var (offset, period)
                || (declared?.Contains(index) != true && period.WithoutCoefficient != Pi))
            {
                return null;
            }

            index = index.Assuming(Assumption.Real);
            sets.Add(new SetBuilder(offset + period * index, new Relation(index, RelationKind.In, SetExpressions.Integers)));
        }

        return sets.Count == 0 ? null : SetExpressions.Union([SetExpressions.Finite(items[false]), .. sets]);
    }

    /// <summary>Compares answers of which one is a list of bare values that ends in "k∈ℤ"; null if neither is.</summary>
    public static Finding? CompareDeclared(Expr left, Expr right, AnswerComparer answers)
    {
        var (first, second) = (WithoutDeclaration(left), WithoutDeclaration(right));
        if (first.Declared.Count + second.Declared.Count == 0)
            return null;

        var (one, other) = (SetOf(first), SetOf(second));
        return one is not null && other is not null ? answers.Compare(one, other)
            : answers.Compare(first.Values, second.Values).IsEqual ? Finding.Equal
            : Finding.Unknown;

        Expr? SetOf((Expr Values, List<Expr> Declared) answer) =>
            StatementForm.IsStatement(answer.Values) || answer.Values is SetBuilder or SetOperation
                ? answer.Values
                : OfValues(answer.Values, answers.Context, answer.Declared);
    }

    /// <summary>Compares unions of families by their members within one common period.</summary>
    public static Finding Compare(Expr left, Expr right, AnswerComparer answers)
    {
        if (Split(left) is var (points, rest) && Split(right) is var (otherPoints, otherRest))
            return answers.InAnyOrder(points, otherPoints).IsEqual && Compare(rest, otherRest, answers).IsEqual
                ? Finding.Equal
                : Finding.Unknown;

        var (first, second) = (FamiliesOf(left, answers.Context), FamiliesOf(right, answers.Context));
        if (first is null || second is null)
            return (first is null ? left : right).IsListedSet && (first ?? second) is not null
                ? Finding.Different("Only one set is finite.")
                : Finding.Unknown;

        var unit = first[0].Period.WithoutCoefficient;
        if (first.Concat(second).Any(family => family.Period.WithoutCoefficient != unit))
            return Finding.Unknown;

        var periods = first.Concat(second).Select(family => family.Period.Coefficient.Abs()).ToList();
        var common = periods.Select(period => period.Reciprocal()).Aggregate(PolynomialParts.CommonMeasure).Reciprocal();
        return periods.Exists(period => common / period > MaxMembers) || MembersOf(first) is not { } one
            || MembersOf(second) is not { } other
            ? Finding.Unknown
            : answers.InAnyOrder(one, other);

        List<Expr>? MembersOf(List<(Expr Offset, Expr Period)> families)
        {
            var members = families.SelectMany(
                family => Enumerable.Range(0, (int)(common / family.Period.Coefficient.Abs()).Numerator)
                .Select(count => family.Offset + count * family.Period)).ToList();
            var turns =
                members.ConvertAll(member => ConstantValues.FloorOf(Expander.Expand(member / (common * unit), answers.Context)));
            return turns.Contains(null) ? null : [.. members.Zip(turns, (member, turn) => member - common * turn!.Value * unit)];
        }
    }

    /// <summary>The single values of a union and the rest of it; null unless it has both.</summary>
    private static (List<Expr> Points, Expr Others)? Split(Expr set) =>
        SetExpressions.Flatten(set, SetOperationKind.Union).ToLookup(part => part.IsListedSet) is { Count: 2 } parts
            ? ([.. parts[true].SelectMany(part => part.Operands)], SetExpressions.Union(parts[false]))
            : null;

    private static (Expr Values, List<Expr> Declared) WithoutDeclaration(Expr answer) =>
        answer is Collection { Kind: CollectionKind.Sequence, Operands: [_, .., var last] } && IsDeclaration(last)
        && !StatementForm.IsStatement(answer)
            ? (Assignments.ListOf(answer.Operands[..^1]), [last.Operands[0]])
            : (answer, []);

    /// <summary>Whether a list of statements has a letter that runs over the whole numbers, as k does after "k∈ℤ".</summary>
    public static bool HasCounter(Expr statement) => statement.Any(IsDeclaration) && FreeVariables.Only(statement) is null;

    private static bool IsDeclaration(Expr statement) =>
        statement is Relation { Left: Symbol, Kinds: [RelationKind.In], Right: Constant { Kind: ConstantKind.Integers } };

    private static List<(Expr Offset, Expr Period)>? FamiliesOf(Expr set, AlgebraContext context)
    {
        var families = new List<(Expr, Expr)>();
        foreach (var part in SetExpressions.Flatten(set, SetOperationKind.Union))
        {
            if (part is not SetBuilder builder || !IsDeclaration(builder.Condition)
                || Line(builder.Element, (Symbol)builder.Condition.Operands[0], context) is not { } family)
            {
                return null;
            }

            families.Add(family);
        }

        return families;
    }

    private static (Expr Offset, Expr Period)? Line(Expr value, Symbol index, AlgebraContext context) =>
        context.TryEvaluate(value) is { IsScalar: true } evaluated
        && Coefficients.CoefficientsOf(evaluated, index, context) is [{ HasSymbols: false } offset, { HasSymbols: false } period]
            ? (offset, period)
            : null;
}
