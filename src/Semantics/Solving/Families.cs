namespace Algebra.Semantics;

/// <summary>Solutions that an integer numbers, such as kπ.</summary>
internal static class Families
{
    /// <summary>The letter k, or the next that the problem does not use.</summary>
    public static Symbol IndexFor(IReadOnlyList<Expr> problem) => "knmj".Select(letter => new Symbol($"{letter}"))
        .Concat(Enumerable.Range(1, int.MaxValue - 1).Select(number => new Symbol("k", FormattableString.Invariant($"{number}"))))
        .First(name => !problem.Any(part => part.DependsOn(name)))
        .Assuming(Assumption.Integer);

    public static Relation OverIntegers(Symbol index) => new(index, RelationKind.In, SetExpressions.Integers);

    /// <summary>Whether a constant is known to be in an arithmetic progression over all integers.</summary>
    public static bool Holds(Expr member, Expr range, Expr value, AlgebraContext context) =>
        range.Operands is [Symbol index, _] && range == OverIntegers(index) && value.IsScalar && member.IsScalar
        && Coefficients.Of(member, index, context) is [var first, var step] && Fractions.Together((value - first) / step, context) is Number { Value.IsInteger: true };

    /// <summary>Adds the members whose index meets the conditions, and says whether those could be told.</summary>
    public static bool Add(Findings findings, Expr value, List<Constraint> conditions, Symbol index, Symbol shownAs, AlgebraContext context)
    {
        var onIndex = conditions.FindAll(condition => Variables.Only(condition.Value) == index);
        var mixed = conditions.Except(onIndex).Where(condition => condition.Value.DependsOn(index)).ToList();
        var onParameters = conditions.FindAll(condition => !condition.Value.DependsOn(index));
        if (onIndex.Exists(condition => condition.Allowed == Sign.Real) || !value.DependsOn(index) || IndicesFor(onIndex, index, context) is not { } allowed)
            return false;

        foreach (var (lower, upper) in allowed.Runs)
        {
            if (lower is not null && upper is not null && mixed.Count == 0)
            {
                context.CheckTerms((upper.Value - lower.Value).ToDouble());
                for (var member = lower.Value; member <= upper.Value; member += 1)
                {
                    if (!allowed.Gaps.Contains(member))
                        findings.Add(RootForms.Tidy(Evaluator.EvaluateAt(value, index, Canonical.Num(member), context), context), onParameters);
                }

                continue;
            }

            var range = new Piece(lower is null ? Canonical.NegativeInfinity : Canonical.Num(lower.Value), upper is null ? Canonical.Infinity : Canonical.Num(upper.Value), true, true);
            IEnumerable<Expr> limits =
            [
                OverIntegers(shownAs),
                range.ToStatement(shownAs),
                .. allowed.Gaps.Where(gap => !(gap < lower) && !(gap > upper)).Select(gap => new Relation(shownAs, RelationKind.NotEqual, Canonical.Num(gap))),
                .. mixed.Select(condition => ParameterConditions.ToStatement(condition with { Value = Shown(condition.Value) })),
            ];
            findings.Add(Expander.ExpandIn(Shown(value), shownAs, context), onParameters, [.. limits.Where(limit => limit != Canonical.True)]);
        }

        return true;

        Expr Shown(Expr expr) => Evaluator.EvaluateAt(expr, index, shownAs, context);
    }

    /// <summary>The integers that meet the conditions, as runs that may be endless, less single gaps.</summary>
    private static (List<(Rational? Lower, Rational? Upper)> Runs, List<Rational> Gaps)? IndicesFor(
        List<Constraint> conditions, Symbol index, AlgebraContext context)
    {
        var real = index.Assuming(Assumption.Real);
        var statement = ParameterConditions.AllOf([Canonical.True, .. conditions.Select(ParameterConditions.ToStatement)]);
        if (conditions.Exists(condition => condition.Value.Any(node => node is Power { Base: Number { Value.Sign: < 0 } } || AngleFamily.Of(node) is not null))
            || Solver.SolveOverReals(Substitution.Replace(statement, index, real), real, context) is not { } set)
        {
            return null;
        }

        List<(Rational? Lower, Rational? Upper)> runs = [];
        List<Rational> gaps = [];
        foreach (var piece in set.Pieces)
        {
            var lower = piece.Lower.IsInfinite ? null : -FiniteSets.LastBelow(-piece.Lower, piece.IncludesLower, context);
            var upper = piece.Upper.IsInfinite ? null : FiniteSets.LastBelow(piece.Upper, piece.IncludesUpper, context);
            if ((lower is null && !piece.Lower.IsInfinite) || (upper is null && !piece.Upper.IsInfinite))
                return null;

            if (runs is [.., (var start, { } end)] && lower - end <= 2)
            {
                if (lower - end == 2)
                    gaps.Add(end + 1);
                runs[^1] = (start, upper);
            }
            else
            {
                runs.Add((lower, upper));
            }
        }

        return (runs, gaps);
    }
}
