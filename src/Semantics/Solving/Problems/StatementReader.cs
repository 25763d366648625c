using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Structures;
using Clauses = System.Collections.Generic.List<Algebra.Semantics.Facts.Clause>;

namespace Algebra.Semantics.Solving;

/// <summary>Brings a statement to disjunctive normal form. Each method returns null for what has no such form.</summary>
internal sealed class StatementReader(ImmutableArray<Symbol> unknowns, AlgebraContext context)
{
    private const int MaxClauses = 256;

    public Clauses? Read(Expr statement) => Read(statement, holds: true);

    private static Clauses Truth(bool holds) => holds ? [Clause.True] : [];

    /// <summary>The conjunction of the parts, or else their disjunction.</summary>
    private Clauses? Join(bool needsAll, IEnumerable<Clauses?> parts) => needsAll ? Conjunction(parts) : Disjunction(parts);

    private static Clauses? Disjunction(IEnumerable<Clauses?> parts)
    {
        Clauses joined = [];
        foreach (var part in parts)
        {
            if (part is null || joined.Count + part.Count > MaxClauses)
                return null;
            joined.AddRange(part);
        }

        return joined;
    }

    private Clauses? Conjunction(IEnumerable<Clauses?> parts)
    {
        // Each way picks one clause of every part.
        List<Clauses> ways = [[]];
        foreach (var part in parts)
        {
            if (part is null || ways.Count * part.Count > MaxClauses)
                return null;
            if (part is [var only])
                ways.ForEach(way => way.Add(only));
            else
                ways = [.. ways.SelectMany(_ => part, (way, clause) => way.Append(clause).ToList())];
        }

        return ways.ConvertAll(way =>
        {
            context.Step();
            return Clause.All(way);
        });
    }

    private bool Varies(Expr expr) => unknowns.Any(expr.DependsOn);

    /// <param name="statement">What is read.</param>
    /// <param name="holds">False to read its negation.</param>
    private Clauses? Read(Expr statement, bool holds)
    {
        context.Step();
        var parts = statement.Operands;
        return statement switch
        {
            Constant { Kind: ConstantKind.True or ConstantKind.False } => Truth(statement == Canonical.Truth(holds)),
            Logic { Kind: LogicKind.And } or Collection { Kind: CollectionKind.System or CollectionKind.Sequence } =>
                Join(holds, parts.Select(part => Read(part, holds))),
            Logic { Kind: LogicKind.Or } => Join(!holds, parts.Select(part => Read(part, holds))),
            Logic { Kind: LogicKind.Not } => Read(parts[0], !holds),
            Logic { Kind: LogicKind.Implies, Operands: [var premise, var conclusion] } =>
                Join(!holds, [Read(premise, !holds), Read(conclusion, holds)]),
            Relation relation => Join(holds, relation.Kinds.Select((kind, i) => Read(parts[i], kind, parts[i + 1], holds))),
            Piecewise { Operands: [Relation equation, var restriction] } =>
                Join(holds, [Read(equation, holds), Read(restriction, holds)]),
            _ => statement.IsScalar ? Read(statement, RelationKind.Equal, Canonical.Zero, holds) : null,
        };
    }

    private Clauses? Read(Expr left, RelationKind kind, Expr right, bool holds)
    {
        if (kind is RelationKind.In or RelationKind.NotIn)
            return ReadMembership(left, SetExpressions.AsSet(right), holds == (kind == RelationKind.In));
        if (Constraint.SignsOf(kind) is not { } allowed)
            return null;
        if (right is Collection { Kind: CollectionKind.Sequence } && kind is RelationKind.Equal or RelationKind.NotEqual)
            return ReadMembership(left, SetExpressions.Finite(right.Operands), holds == (kind == RelationKind.Equal));

        if ((left, right) is (Collection { Kind: CollectionKind.Ratio }, _) or (_, Collection { Kind: CollectionKind.Ratio }))
            return ReadProportion(PartsOfRatio(left), kind, PartsOfRatio(right), holds);

        var written = new Relation(left, kind, right);
        var sides = CarryOutCalculus(written);
        var clauses = sides.DescendantsAndSelf().OfType<Piecewise>().FirstOrDefault(Varies) is { } piecewise
            ? ReadCases(sides, piecewise, holds)
            : Compare(sides, holds ? allowed : ~allowed & (kind.IsOrdering() ? Sign.Real : Sign.Any));
        return Join(needsAll: true, [.. written.DescendantsAndSelf().OfType<BigOperator>().Select(CountsTerms), clauses]);
    }

    private static ImmutableArray<Expr> PartsOfRatio(Expr side) =>
        side is Collection { Kind: CollectionKind.Ratio } ? side.Operands : [side, Canonical.One];

    /// <summary>a:b:c = d:e:f says that a/c = d/f and b/c = e/f.</summary>
    private Clauses? ReadProportion(ImmutableArray<Expr> left, RelationKind kind, ImmutableArray<Expr> right, bool holds) =>
        left.Length != right.Length || kind != RelationKind.Equal ? null : Join(
            holds, left.SkipLast(1).Zip(
                right, (first, second) => Read(new Quotient(first, left[^1]), kind, new Quotient(second, right[^1]), holds)));

    private Clauses? Compare(Expr sides, Sign allowed)
    {
        var (left, right) = (context.Evaluate(sides.Operands[0]), context.Evaluate(sides.Operands[1]));
        var domain = Domain.RequirementsOf(sides, Varies, context);
        if (left.IsArray && right.IsArray && allowed is Sign.Zero or Constraint.NotZero)
        {
            var entries = left.Operands.Zip(
                right.Operands, (first, second) => Read(first, RelationKind.Equal, second, allowed == Sign.Zero));
            return Arrays.HaveSameShape(left, right)
                ? Join(needsAll: true, [[domain], Join(allowed == Sign.Zero, entries)])
                : throw AlgebraErrors.Mismatch(
                    $"The sizes differ: {Arrays.Describe(left)} cannot equal {Arrays.Describe(right)}.", sides.Span);
        }

        if (!left.IsScalar || !right.IsScalar)
            return null;
        if (left.IsInfinite || right.IsInfinite)
        {
            var sign = Signs.SignOf((left.IsInfinite ? left : Canonical.Zero) - (right.IsInfinite ? right : Canonical.Zero));
            return sign.IsWithin(allowed) ? [domain] : (sign & allowed) == 0 ? [] : null;
        }

        var difference = Operations.Add([left, -right], context);
        var seams = Domain.RequirementsOf(difference, Varies, context).Seams;
        return [domain.And(new Clause([new Constraint(difference, allowed)]) { Seams = seams })];
    }

    /// <summary>The domain of a sum or an integral is that of its value.</summary>
    private Expr CarryOutCalculus(Expr node)
    {
        context.Step();
        return node is Binder ? context.Evaluate(node) : node.Map(CarryOutCalculus);
    }

    /// <summary>The closed form of a sum has values at bounds that count no terms, such as negative ones.</summary>
    private Clauses? CountsTerms(BigOperator series)
    {
        if (series is not { Lower: { } lower, Upper: { } upper }
            || new Sum(upper, new Negation(lower)) is var span && !Varies(span))
        {
            return Truth(true);
        }

        var count = context.Evaluate(span) + 1;
        var counts = Clause.True with { Integers = [.. unknowns.Where(span.DependsOn)] };
        return [count.IsInfinite ? counts : counts.And(Constraint.NonNegative(count))];
    }

    private Clauses? ReadCases(Expr sides, Piecewise piecewise, bool holds)
    {
        List<Clauses?> cases = [], earlierFail = [];
        foreach (var (value, condition) in piecewise.Cases)
        {
            cases.Add(Join(needsAll: true, [.. earlierFail, Read(condition, holds: true), With(value)]));
            earlierFail.Add(Read(condition, holds: false));
        }

        if (piecewise.Otherwise is { } otherwise)
            cases.Add(Join(needsAll: true, [.. earlierFail, With(otherwise)]));
        return Join(needsAll: false, cases);

        Clauses? With(Expr value) => Read(sides.Rewrite(node => node == piecewise ? value : null), holds);
    }

    private Clauses? ReadMembership(Expr value, Expr set, bool holds)
    {
        context.Step();
        switch (set)
        {
            case Constant when value is Collection { Kind: CollectionKind.Sequence }:
                return Join(holds, value.Operands.Select(item => ReadMembership(item, set, holds)));
            case Constant { Kind: ConstantKind.Reals or ConstantKind.Complexes } when value is Symbol:
                return Truth(holds);
            case Constant { Kind: ConstantKind.Integers or ConstantKind.Naturals }
                when holds && value is Symbol unknown && Varies(unknown):
                var whole = Clause.True with { Integers = [unknown] };
                return [set == SetExpressions.Integers ? whole : whole.And(Constraint.NonNegative(unknown))];
            case Interval interval:
                var piece = new Piece(interval.Lower, interval.Upper, interval.IncludesLower, interval.IncludesUpper);
                return Read(piece.ToStatement(value), holds);
            case Collection when set.IsListedSet:
                return Join(!holds, set.Operands.Select(item => Read(value, RelationKind.Equal, item, holds)));
            case SetOperation { Kind: var kind }:
                return Join(holds == (kind != SetOperationKind.Union), set.Operands.Select((operand, i) =>
                    ReadMembership(
                        value, SetExpressions.AsSet(operand), holds != (kind == SetOperationKind.Difference && i > 0))));
            case SetBuilder builder when SetBuilders.Parts(builder) is var (variable, element, condition) && element == variable:
                return Read(Substitution.Replace(condition, variable, value), holds);
            default:
                return null;
        }
    }
}
