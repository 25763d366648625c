using System.Numerics;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Expressions;

/// <summary>
/// Evaluates a canonical scalar in double precision, tracking how much of the result rounding has destroyed. It never throws for
/// a missing value.
/// </summary>
/// <param name="valueOf">The value of a variable, taken as exact, or null if it has none.</param>
/// <param name="usesPrincipalRoots">Whether odd roots of negative numbers are complex.</param>
internal sealed class Estimator(Func<Symbol, Complex?>? valueOf = null, bool usesPrincipalRoots = false)
{
    /// <summary>Knows no variable.</summary>
    public static Estimator Constants { get; } = new();

    /// <summary>Estimates a function of one variable.</summary>
    public static Estimate At(Expr expr, Symbol variable, Complex value, AlgebraContext context) =>
        new Estimator(symbol => symbol == variable ? value : null, context.Settings.UsesPrincipalRoots).Of(expr);

    public Estimate Of(Expr expr)
    {
        StackGuard.Check();
        return expr switch
        {
            Number { Value: { IsInteger: true, BitLength: <= 53 } integer } => new Estimate(integer.ToDouble(), 0),
            Number number => Estimate.Rounded(number.Value.ToDouble()),
            Approximation approximation => new Estimate(approximation.Value, approximation.Error),
            Constant { Kind: ConstantKind.Pi } => Estimate.Rounded(Math.PI),
            Constant { Kind: ConstantKind.E } => Estimate.Rounded(Math.E),
            Constant { Kind: ConstantKind.ImaginaryUnit } => new Estimate(Complex.ImaginaryOne, 0),
            Symbol symbol when valueOf?.Invoke(symbol) is { } value => new Estimate(value, 0),
            Sum or Product => Fold(expr),
            Power power => OfPower(power),
            Call { Primes: 0 } call when call.Function.Accepts(call.Operands.Length) =>
                OfCall(call.Function, [.. call.Operands.Select(Of)]),
            Piecewise piecewise => ThreeValuedLogic.Choose(piecewise, Holds) is { } chosen ? Of(chosen) : Estimate.Unknown,
            _ => Estimate.Unknown,
        };
    }

    /// <summary>Whether a comparison, or logic on comparisons, holds; null where rounding leaves that open.</summary>
    public bool? Holds(Expr condition) => ThreeValuedLogic.Decide(condition, SignOfDifference);

    private Sign SignOfDifference(Expr left, Expr right)
    {
        var (first, second) = (Of(left), Of(right));
        var difference = new Estimate(first.Value - second.Value, first.Error + second.Error);
        return difference.IsReal && (difference.Error == 0 || difference.IsCertainlyNonZero)
            ? Signs.FromInt(Math.Sign(difference.Value.Real))
            : Sign.Any;
    }

    private Estimate Fold(Expr node)
    {
        var total = Of(node.Operands[0]);
        for (var i = 1; i < node.Operands.Length; i++)
            total = node is Sum ? total + Of(node.Operands[i]) : total * Of(node.Operands[i]);
        return total;
    }

    private Estimate OfPower(Power power)
    {
        var (@base, exponent) = (Of(power.Base), Of(power.Exponent));
        if (!@base.IsKnown || !exponent.IsKnown)
            return Estimate.Unknown;
        if (!@base.IsCertainlyNonZero)
            return exponent.IsReal && exponent.Value.Real > 0
                ? new Estimate(0, Math.Pow(2 * @base.Radius, exponent.Value.Real))
                : Estimate.Unknown;

        // Next to the negative axis, rounding decides on which side of the branch cut a complex base falls.
        if (!@base.IsReal && @base.Value.Real < 0 && Math.Abs(@base.Value.Imaginary) <= @base.Radius && !power.Exponent.IsInteger)
            return Estimate.Unknown;

        var value = power.Base == Canonical.E && exponent.IsReal
            ? Math.Exp(exponent.Value.Real)
            : Raise(@base.Value, exponent.Value, power.Exponent);
        var logarithm = Math.Abs(Math.Log(@base.Magnitude)) + (@base.Value.Real > 0 && @base.IsReal ? 0 : Math.PI);
        var complexRounding = value.Imaginary == 0 ? 0 : Estimate.Rounding * exponent.Magnitude;
        var relative = exponent.Magnitude * @base.Error / @base.Magnitude + logarithm * (exponent.Error + complexRounding);
        return relative < 0.01 ? Estimate.Rounded(value, value.Magnitude * relative) : Estimate.Unknown;
    }

    private Complex Raise(Complex @base, Complex exponent, Expr exactExponent)
    {
        if (@base.Imaginary != 0 || exponent.Imaginary != 0)
            return ComplexMath.Pow(@base, exponent);
        if (@base.Real < 0 && exactExponent is Number { Value: { Denominator.IsEven: false } odd }
            && (odd.IsInteger || !usesPrincipalRoots))
            return (odd.Numerator.IsEven ? 1 : -1) * Math.Pow(-@base.Real, exponent.Real);
        return @base.Real > 0 || double.IsInteger(exponent.Real)
            ? Math.Pow(@base.Real, exponent.Real)
            : ComplexMath.Pow(@base, exponent);
    }

    /// <summary>
    /// Finds the error by moving each argument to both ends of its range, which also shows a pole or a jump nearby.
    /// </summary>
    public static Estimate OfCall(FunctionDefinition function, Estimate[] estimates)
    {
        if (!Array.TrueForAll(estimates, estimate => estimate.IsKnown))
            return Estimate.Unknown;

        var arguments = Array.ConvertAll(estimates, estimate => estimate.Value);
        var value = Invoke(function, arguments);
        var error = function.UnaryKernel is null || value.Imaginary != 0
            ? 8 * Estimate.Rounding * Math.Max(1e-3, value.Magnitude)
            : 0;

        // Moving each of many arguments takes quadratic time. A minimum or an average is never further off than they are.
        const int MaxMoved = 64;
        if (estimates.Length > MaxMoved && estimates.Count(estimate => estimate.Error > 0) > MaxMoved)
        {
            var isSteady = function == Functions.Min || function == Functions.Max || function == Functions.Mean
                || function == Functions.Median;
            return isSteady && Array.TrueForAll(estimates, estimate => estimate.IsReal)
                ? Estimate.Rounded(value, error + 2 * estimates.Max(estimate => estimate.Error))
                : Estimate.Unknown;
        }

        for (var i = 0; i < arguments.Length; i++)
        {
            if (estimates[i].Error == 0)
                continue;
            if (estimates[i].Error > 1e-4 * Math.Max(1, function.Angle == AngleRole.TakesAngle ? 0 : estimates[i].Magnitude))
                return Estimate.Unknown;

            var shift = estimates[i].IsReal ? 2 * estimates[i].Error : new Complex(2, 2) * estimates[i].Error;
            arguments[i] = estimates[i].Value + shift;
            var above = Invoke(function, arguments);
            arguments[i] = estimates[i].Value - shift;
            error += Math.Max((above - value).Magnitude, (Invoke(function, arguments) - value).Magnitude);
            arguments[i] = estimates[i].Value;
        }

        return Estimate.Rounded(value, error);
    }

    private static Complex Invoke(FunctionDefinition function, Complex[] arguments)
    {
        if (function.Kernel is { } kernel && Array.TrueForAll(arguments, argument => argument.Imaginary == 0)
            && kernel(Array.ConvertAll(arguments, argument => argument.Real)) is var real && !double.IsNaN(real))
        {
            return real;
        }

        return function.ComplexKernel?.Invoke(arguments) ?? Complex.NaN;
    }
}
