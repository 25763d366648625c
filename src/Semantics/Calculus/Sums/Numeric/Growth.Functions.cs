using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

// The scales of calls, and of what is left where their values cancel.
internal sealed partial class Growth
{
    // By Stirling's formula, x! over x^(x+1/2)·e^-x falls from e at 1 to √(2π).
    private static readonly Enclosure StirlingFactor = new(2.5, 2.72);

    private Scaled OfCall(Call call, Expr argument)
    {
        if (call.Is(Functions.Ln))
            return OfLogarithm(argument);
        if (call.Is(Functions.Abs))
            return Of(argument) with { Factor = Of(argument).Factor.Abs() };
        if (call.Is(Functions.Floor))
            return Plus(Of(argument), new Scaled(new Enclosure(-1, 0), Zero));

        var range = Range(argument);

        // The functions that quadrature makes for a 0/0 at an end are known by their bounds alone.
        if (call.Function is { Domain: null, IntervalKernel: { } bounds })
            return new(bounds([range]), Zero);
        if (call.Is(Functions.Factorial) && range.Lower >= 1)
            return Times(new Scaled(StirlingFactor, Zero), Exponential((argument + OneHalf) * LogarithmOf(argument) - argument));
        if ((call.Operands.Length > 1 || !range.IsBounded) && call.Function.Expansion?.Invoke(call.Operands) is { } expansion)
            return Of(expansion);
        if (call.Operands.Length > 1)
            throw CalculusErrors.Undecided();

        var function = call.Function.Of(_argument);
        var values = Image(function, range);
        return range.IsBounded && values.StrictSign == 0 && function.TryWith(_argument, Zero, context) is { IsZero: true }
            ? Distance(function, argument)
            : new(values, Zero);
    }

    private Scaled OfLogarithm(Expr argument)
    {
        var scaled = Of(argument);
        if (scaled.Factor.StrictSign <= 0)
            throw CalculusErrors.Undecided();

        var rest = new Scaled(scaled.Factor.Log(), Zero);
        if (scaled.Exponent.HasSymbols)
            return Plus(Of(scaled.Exponent), rest);

        var plain = new Scaled(Range(scaled).Log(), Zero);
        if (plain.Factor.StrictSign != 0 || !ExpansionSize.IsAffordable(argument))
            return plain;

        var excess = Fractions.Together(argument - 1, context);
        return CalculusErrors.Attempt<Scaled?>(() => Distance(Ln(1 + _argument), excess)) ?? plain;
    }

    /// <summary>By the mean value theorem, a function's distance from its value at 0 has the scale of its argument.</summary>
    private Scaled Distance(Expr function, Expr argument)
    {
        var between = Range(argument).Hull(new Enclosure(0, 0));
        _ = Image(function, between);
        return Times(Of(argument), new Scaled(Image(Differentiator.Differentiate(function, _argument, context), between), Zero));
    }

    private Enclosure Image(Expr function, Enclosure range)
    {
        var encloser = new Encloser(_argument, context);
        return encloser.IsContinuous(function, range) ? encloser.Of(function, range) : throw CalculusErrors.Undecided();
    }

    /// <summary>Where constants cancel, as in 1 - cos(1/x), the rest has the scale of what tends to zero inside it.</summary>
    private Scaled OfSum(Expr sum)
    {
        var plain = sum.Operands.Select(Of).Aggregate(Plus);
        if (plain.Factor.StrictSign != 0 || plain.Exponent.HasSymbols)
            return plain;

        List<Expr> constants = [];
        List<Scaled> rests = [];
        foreach (var term in sum.Operands)
        {
            var (multiple, varying) = term.SplitFactors(variable);
            if (varying.IsOne)
                constants.Add(term);
            else if (AroundZero(varying) is var (atZero, rest))
                Include(multiple * atZero, Times(Of(multiple), rest));
            else
                Include(Zero, Of(term));
        }

        return Add(constants).IsZero ? rests.Aggregate(Plus) : plain;

        void Include(Expr constant, Scaled rest)
        {
            constants.Add(constant);
            rests.Add(rest);
        }
    }

    /// <summary>
    /// A call or an exponential of a bounded argument, as its value at the argument 0 and its distance from that.
    /// </summary>
    private (Expr AtZero, Scaled Distance)? AroundZero(Expr part) => CalculusErrors.Attempt<(Expr, Scaled)?>(() => part switch
    {
        Power { Exponent.HasSymbols: true } power => (One, Distance(Exp(_argument), power.Exponent * LogarithmOf(power.Base))),
        Call { Operands: [var argument], IsNonSmooth: false } call =>
            (call.Function.Of(Zero), Distance(call.Function.Of(_argument), argument)),
        _ => null,
    });
}
