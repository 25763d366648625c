using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Enclosures;

/// <summary>Evaluates a canonical expression in interval arithmetic. What it has no rule for may be any real number.</summary>
internal sealed class Encloser(Symbol variable, AlgebraContext context)
{
    private const int MaxHornerDegree = 50;

    private readonly Dictionary<Expr, Enclosure> _constants = [];
    private readonly Dictionary<Expr, Enclosure[]?> _polynomials = [];

    /// <summary>Signs that sums are known to have. They keep a rounded end of the range from crossing a pole.</summary>
    public Func<Expr, int>? KnownSign { get; init; }

    public Enclosure Of(Expr expr, Enclosure range)
    {
        StackGuard.Check();

        // Writing tan as sin over cos repeats the argument, so nested calls take time that doubles with each level.
        if (expr is Call { Depth: > 4 })
            context.Step();
        return !expr.HasSymbols ? OfConstant(expr) : expr switch
        {
            Symbol => expr == variable ? range : Enclosure.Line,
            Sum => OfSum(expr, range),
            Product => expr.Operands.Select(factor => Of(factor, range)).Aggregate((total, factor) => total * factor),
            Power { Exponent: Number exponent } power => OfRationalPower(Of(power.Base, range), exponent.Value),
            Power power => OfPower(Of(power.Base, range), Of(power.Exponent, range), !power.Exponent.HasSymbols),
            Call { Primes: 0, Function.IsBuiltIn: true } call => OfCall(call, range),
            _ => Enclosure.Line,
        };
    }

    public Enclosure OfConstant(Expr constant)
    {
        if (_constants.TryGetValue(constant, out var known))
            return known;

        var value = NumericValues.ToDouble(constant, context);
        var error = constant is Number { Value: { IsInteger: true, BitLength: <= 53 } } || constant.IsInfinite ? 0
            : Estimator.Constants.Of(constant) is { IsReal: true } estimate
                ? Math.Min(2 * estimate.Error, 1e-10 * Math.Abs(value)) + double.Epsilon
            : double.NaN;
        return _constants[constant] = double.IsNaN(value + error) ? Enclosure.Line : new Enclosure(value - error, value + error);
    }

    private static Enclosure OfPower(Enclosure @base, Enclosure exponent, bool isIrrational) =>
        @base.Lower < 0 && !isIrrational ? Enclosure.Line : (exponent * @base.Log()).Exp();

    private static Enclosure OfRationalPower(Enclosure @base, Rational exponent)
    {
        var ofPositive = @base.Pow(exponent.ToDouble());
        var ofNegative = exponent.Denominator.IsEven ? Enclosure.Empty : (-@base).Pow(exponent.ToDouble());
        return ofPositive.Hull(exponent.Numerator.IsEven ? ofNegative : -ofNegative);
    }

    private Enclosure OfSum(Expr sum, Enclosure range)
    {
        var values = sum.Operands.Select(term => Of(term, range)).Aggregate((total, term) => total + term);
        if (values.StrictSign == 0 && ByHorner(sum, range) is { } nested)
            values = values.Within(nested.Lower, nested.Upper);
        return values.StrictSign != 0 ? values : KnownSign?.Invoke(sum) switch
        {
            > 0 => values.Within(0, double.PositiveInfinity),
            < 0 => values.Within(double.NegativeInfinity, 0),
            _ => values,
        };
    }

    /// <summary>Term by term, x²-3x is ∞-∞ far out. As x(x-3) it is not.</summary>
    private Enclosure? ByHorner(Expr sum, Enclosure range)
    {
        if (!_polynomials.TryGetValue(sum, out var coefficients))
        {
            var isPlain = sum.Operands.All(term => term.SplitFactors(variable) is ({ HasSymbols: false }, var power)
                && (power.IsOne || (power.AsPower is (Symbol, Number { Value: { IsInteger: true, Sign: > 0 } degree })
                    && degree <= MaxHornerDegree)));
            _polynomials[sum] = coefficients = isPlain
                ? PowerTerms.Collect(sum, variable, context)?.Select(OfConstant).Reverse().ToArray()
                : null;
        }

        return coefficients is { Length: > 2 }
            ? coefficients.Aggregate((total, coefficient) => total * range + coefficient)
            : null;
    }

    private Enclosure OfCall(Call call, Enclosure range)
    {
        var (function, argument) = (call.Function, Of(call.Operands[0], range));
        return function.Name switch
        {
            "ln" => argument.Log(),
            "abs" => argument.Abs(),
            "sin" => argument.Wave(Math.Sin, Math.PI / 2),
            "cos" => argument.Wave(Math.Cos, 0),
            "cosh" => argument.Abs().Map(Math.Cosh),
            "arcsin" or "arccos" or "artanh" => argument.Within(-1, 1).Map(function.UnaryKernel!),
            "arcosh" => argument.Within(1, double.PositiveInfinity).Map(Math.Acosh),
            "arctan" or "sinh" or "tanh" or "arsinh" or "erf" or "floor" or "ceil" => argument.Map(function.UnaryKernel!),
            _ => function.Expansion?.Invoke(call.Operands) is { } expansion && expansion != call
                ? Of(expansion, range)
                : Enclosure.Line,
        };
    }
}
