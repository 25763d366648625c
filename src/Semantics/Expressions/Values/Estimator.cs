using System.Numerics;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Expressions;

/// <summary>
/// Evaluates a canonical scalar in double precision, tracking how much of the result rounding has destroyed.
/// </summary>
/// <param name="valueOf">The value of a variable, taken as exact, or null if it has none.</param>
/// <param name="usesPrincipalRoots">Whether odd roots of negative numbers are complex.</param>
internal sealed class Estimator(Func<Symbol, Complex?>? valueOf = null, bool usesPrincipalRoots = false) : TreeWalk<Estimate>
{
    /// <summary>Knows no variable.</summary>
    public static Estimator Constants { get; } = new();

    /// <summary>Estimates a constant with the roots that an operation takes.</summary>
    public static Estimate OfConstant(Expr constant, AlgebraContext? context) =>
        context is { Settings.UsesPrincipalRoots: true }
            ? new Estimator(usesPrincipalRoots: true).Of(constant)
            : Constants.Of(constant);

    /// <summary>Estimates a function of one variable.</summary>
    public static Estimate At(Expr expr, Symbol variable, Complex value, AlgebraContext context) =>
        new Estimator(symbol => symbol == variable ? value : null, context.Settings.UsesPrincipalRoots).Of(expr);

    protected override Estimate Unknown => Estimate.Unknown;

    protected override Estimate OfNumber(Rational value) =>
        value is { IsInteger: true, BitLength: <= 53 } ? new Estimate(value.ToDouble(), 0) : Estimate.Rounded(value.ToDouble());

    protected override Estimate OfApproximation(Approximation approximation) =>
        Estimate.Rounded(approximation.Value, approximation.Error);

    protected override Estimate OfConstant(ConstantKind kind) => kind switch
    {
        ConstantKind.Pi => Estimate.Rounded(Math.PI),
        ConstantKind.E => Estimate.Rounded(Math.E),
        ConstantKind.ImaginaryUnit => new Estimate(Complex.ImaginaryOne, 0),
        _ => Unknown,
    };

    protected override Estimate OfSymbol(Symbol symbol) =>
        valueOf?.Invoke(symbol) is { } value ? new Estimate(value, 0) : Unknown;

    protected override Estimate Add(Estimate left, Estimate right) => left + right;

    protected override Estimate Multiply(Estimate left, Estimate right) => left * right;

    protected override Estimate? ByKernel(Call call, Estimate[] arguments) => KernelEstimates.Apply(call.Function, arguments);

    protected override Sign SignOfDifference(Expr left, Expr right)
    {
        var (first, second) = (Of(left), Of(right));
        var difference = new Estimate(first.Value - second.Value, first.Error + second.Error);
        return difference.IsReal && (difference.Error == 0 || difference.IsCertainlyNonZero)
            ? Signs.FromInt(Math.Sign(difference.Value.Real))
            : Sign.Any;
    }

    protected override Estimate OfPower(Power power)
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
}
