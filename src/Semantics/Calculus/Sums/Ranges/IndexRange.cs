using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Finds how far from its start an index can run while some conditions hold. What that requires of other variables becomes
/// conditions on those. Each question has three answers: true if the range holds its start, false if a condition fails there,
/// and null if that is not known.
/// </summary>
internal sealed class IndexRange(Symbol index, Expr start, Expr upper, Witness witness, AlgebraContext context)
{
    private readonly Provisos _provisos = new(context);

    // The last index that each condition allows.
    private readonly List<Expr> _ends = [];

    /// <summary>The last index of the range so far.</summary>
    public Expr End { get => field ?? upper; private set; }

    /// <summary>Whether a constraint holds at every index from the first on, whatever the other variables are.</summary>
    public static bool HoldsFrom(Constraint constraint, Symbol index, Expr first, AlgebraContext context)
    {
        var range = new IndexRange(index, first, Infinity, Witness.None, context);
        return range.Narrow(Condition.Generic(constraint)) == true
            && range.Settle() is { Value.IsInfinite: true, Conditions: [] };
    }

    public bool? Narrow(IEnumerable<Condition> conditions)
    {
        bool? holds = true;
        foreach (var condition in conditions)
        {
            holds &= Narrow(condition);
            if (holds == false)
                break;
        }

        return holds;
    }

    /// <summary>The last index, with all that it takes for the conditions to hold up to there.</summary>
    public Conditional Settle()
    {
        if (End.IsInfinite)
            return _provisos.Attach(End);

        _provisos.Require(Constraint.NonNegative(End - start + 1));
        foreach (var end in _ends.Append(upper).Where(end => !end.IsInfinite))
            _provisos.Require(Constraint.NonNegative(end - End));
        return _provisos.Attach(End);
    }

    private bool? Narrow(Condition condition)
    {
        context.Step();
        var (value, allowed) = condition.Plainer ?? condition.Constraint;
        if (Signs.SignOf(value).IsWithin(allowed))
            return true;
        if (!value.DependsOn(index))
        {
            _provisos.Add(condition);
            return value.HasSymbols ? true : condition.Constraint.Holds(context);
        }

        if (condition.Plainer is not null && IsBetterWrittenOut(value))
            return null;

        return allowed switch
        {
            Constraint.NotZero => VanishingFactors.In([value], context)
                .Aggregate((bool?)true, (holds, factor) => holds & KeepNonZero(factor, condition.Kind)),
            Sign.Zero => KeepAbove(value, Sign.NonNegative) & KeepAbove(-value, Sign.NonNegative),
            Sign.Positive or Sign.NonNegative => KeepAbove(value, allowed),
            Sign.Negative or Sign.NonPositive => KeepAbove(-value, Constraint.Mirror(allowed)),
            _ => null,
        };
    }

    /// <summary>A pole whose place depends on a parameter costs no condition where the terms can be written out.</summary>
    private bool IsBetterWrittenOut(Expr value) =>
        BigOperators.CountOf(start, upper) is not null
        && FreeVariables.In(value).Exists(symbol => symbol != index && !witness.Symbols.Contains(symbol));

    private bool? KeepNonZero(Expr value, ConditionKind kind)
    {
        if (!value.DependsOn(index))
            return Narrow(new Condition(Constraint.NonZero(value), kind));
        if (value.AsLinear(index, context) is not (Number slope, { IsReal: true } offset))
            return KeepCurve(Constraint.NonZero(value));
        if (offset / slope is Number { IsInteger: false })
            return true;
        if (witness.SignOf(slope * start + offset, context) is { } side)
            return side == 0 ? false : KeepAbove(side * value, Sign.Positive);

        // The zero depends on a parameter, so the whole range is taken to lie beyond it.
        return IsBetterWrittenOut(value) ? null : KeepAbove(slope.Value.Sign * value, Sign.Positive);
    }

    private bool? KeepAbove(Expr value, Sign allowed)
    {
        if (IntegerParts.LowerBound(Add(value), index).AsPolynomial(index, 1, context) is not { } line)
            return KeepCurve(new Constraint(value, allowed));
        if (line is not [{ IsReal: true } offset, Number { Value: var slope }])
        {
            return line.Length < 2
                ? Narrow(Condition.Generic(new Constraint(line.FirstOrDefault(Zero), allowed)))
                : KeepCurve(new Constraint(value, allowed));
        }

        var first = slope * start + offset;
        if (witness.SignOf(first, context) is { } sign && !Signs.FromInt(sign).IsWithin(allowed))
            return false;
        if (slope.Sign > 0)
        {
            _provisos.Require(new Constraint(first, allowed));
            return true;
        }

        var zero = Add(-offset / slope);
        return EndAt(allowed == Sign.Positive ? IntegerParts.Ceiling(zero) - 1 : IntegerParts.Floor(zero));
    }

    private bool? KeepCurve(Constraint constraint)
    {
        var beyondStart = constraint.Value.TryWith(index, start + Abs(context.FreshSymbol()), context);
        if (beyondStart is not null && Signs.SignOf(beyondStart).IsWithin(constraint.Allowed))
            return true;
        if (FreeVariables.Only(constraint.Value) != index || witness.ValueOf(start, context) is not Number first)
            return null;

        var last = End.HasSymbols ? double.PositiveInfinity : End.Position();
        if (IntegerScan.FirstFailure(constraint, index, first.Value.ToDouble(), last, context) is not { } failure)
            return null;
        if (failure == first.Value.ToDouble())
            return false;

        _provisos.Require(Constraint.NonNegative(start - first));
        return failure > last || double.IsInfinity(failure) ? true : EndAt(Num((long)failure - 1));
    }

    /// <summary>
    /// Where the order of two ends depends on a parameter, the range is taken to stop before the new one, as in a book. A
    /// fixed index is another matter: the range passes it for most values.
    /// </summary>
    private bool? EndAt(Expr last)
    {
        _ends.Add(last);
        var order = End.IsInfinite ? 1 : witness.SignOf(End - last, context);
        if (order > 0 || (order is null && last == start))
            End = last;
        return order is null && !last.HasSymbols && End.HasSymbols ? null : true;
    }
}
