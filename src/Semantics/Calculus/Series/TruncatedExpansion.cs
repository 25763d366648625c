using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>One attempt of a <see cref="SeriesExpansion"/>, which keeps a fixed number of terms in every step.</summary>
internal sealed class TruncatedExpansion(Symbol small, Expr logarithm, int length, List<Expr> divisors, AlgebraContext context)
{
    private readonly SeriesArithmetic _arithmetic = new(length, divisors, context);
    private readonly Dictionary<Expr, PowerSeries?> _known = [];

    /// <summary>The series, whose first term really leads; null if more terms are needed.</summary>
    public PowerSeries? Expand(Expr expr) => Of(expr) is { } series ? _arithmetic.Normalize(series) : null;

    private PowerSeries? Of(Expr expr)
    {
        if (!expr.DependsOn(small))
            return PowerSeries.From(expr);
        if (_known.TryGetValue(expr, out var known))
            return known;

        context.Step();
        return _known[expr] = expr switch
        {
            Symbol => PowerSeries.From(One, Degree.From(One)),
            Sum => Fold(expr.Operands, _arithmetic.Plus),
            Product => Fold(expr.Operands, _arithmetic.Times),
            Power power when power.Base == E => Compose(power.Exponent, ExponentialCoefficients),
            Power power when !power.Exponent.DependsOn(small) =>
                Of(power.Base) is { } series ? _arithmetic.Raise(series, power.Exponent) : null,
            Call call when call.Is(Functions.Ln) =>
                Of(call.Operands[0]) is { } series ? _arithmetic.Logarithm(series, logarithm) : null,
            Call { Function.RemainderSeries: { } coefficients } call => Compose(call.Operands[0], _ => coefficients(length)),
            Call { Operands: [.., var last] } call when !call.IsNonSmooth
                && !call.Operands[..^1].Any(other => other.DependsOn(small)) =>
                Compose(last, centre => TaylorCoefficients(call, centre)),
            Integral { Lower: { } lower, Upper: { } upper } integral when !integral.Body.DependsOn(small) =>
                OfIntegral(integral, lower, upper),
            _ => throw CalculusErrors.Undecided(),
        };
    }

    private PowerSeries? Fold(ImmutableArray<Expr> operands, Func<PowerSeries, PowerSeries, PowerSeries> operation) =>
        operands.Select(Of).Aggregate((left, right) => left is null || right is null ? null : operation(left, right));

    private PowerSeries? Compose(Expr argument, Func<Expr, IReadOnlyList<Expr>> coefficientsAt) =>
        Of(argument) is { } series && _arithmetic.SplitConstant(series) is var (centre, rest)
            ? _arithmetic.Compose(coefficientsAt(centre), rest)
            : null;

    private List<Expr> ExponentialCoefficients(Expr centre)
    {
        List<Expr> coefficients = [Exp(centre)];
        while (coefficients.Count < length)
            coefficients.Add(coefficients[^1] / coefficients.Count);
        return coefficients;
    }

    private List<Expr> TaylorCoefficients(Call call, Expr centre)
    {
        var variable = context.FreshSymbol();
        Expr function = call.WithOperands([.. call.Operands[..^1], variable]);
        List<Expr> coefficients = [function.With(variable, centre, context)];
        if (centre.HasSymbols)
            AssumeRegular(function, variable, centre);

        while (coefficients.Count < length)
        {
            function = Differentiator.Differentiate(function, variable, context) / coefficients.Count;
            if (function.HasBinder)
                throw CalculusErrors.Undecided();

            // The derivatives of arctan and its like swell, while the series of the first is plain arithmetic.
            if (coefficients.Count == 1 && !function.Any(node => node is Call))
                return [coefficients[0], .. IntegratedCoefficients(function, variable, centre)];
            coefficients.Add(context.CheckSize(function).With(variable, centre, context));
        }

        return coefficients;
    }

    /// <summary>A centre with a parameter is taken to be none of the function's poles or branch points.</summary>
    private void AssumeRegular(Expr function, Symbol variable, Expr centre) => divisors.AddRange(
        Domain.BreaksOf(function, variable, context).Select(found => found.Part.With(variable, centre, context)));

    /// <summary>The Taylor coefficients of an antiderivative, from the linear one on.</summary>
    private List<Expr> IntegratedCoefficients(Expr slope, Symbol variable, Expr centre)
    {
        var (step, stepLogarithm) = (context.FreshSymbol(), context.FreshSymbol());
        if (slope.PartsWith(variable).Any(part => part is Power { Exponent.IsInteger: false } root && root.Base != E
            && root.Base.TryWith(variable, centre, context) is null or { IsZero: true }))
        {
            throw CalculusErrors.Undecided();
        }

        var shifted = slope.With(variable, centre + step, context);
        var series = new SeriesExpansion(step, stepLogarithm, divisors, context)
            .Of(shifted, length, found => found.Error.Size >= length - 1);
        return series.Terms.All(term =>
            term.Degree.Value is Number { Value: { IsInteger: true, Sign: >= 0 } } && !term.Coefficient.DependsOn(stepLogarithm))
            ? [.. Enumerable.Range(1, length - 1).Select(k => series.At(k - 1) / k)]
            : throw CalculusErrors.Undecided();
    }

    private PowerSeries? OfIntegral(Integral integral, Expr lower, Expr upper)
    {
        var centres = new List<Expr>();
        if (Growth(lower) is not { } below || Growth(upper) is not { } above)
            return null;

        var constant = context.Evaluate(integral.WithOperands([integral.Body, .. centres]));
        return _arithmetic.Plus(
            PowerSeries.From(constant), _arithmetic.Plus(above, _arithmetic.Times(below, PowerSeries.From(MinusOne))));

        PowerSeries? Growth(Expr bound) => Compose(bound, centre =>
        {
            centres.Add(centre);
            return bound.DependsOn(small) ? [Zero, .. IntegratedCoefficients(integral.Body, integral.Variable, centre)] : [Zero];
        });
    }
}
