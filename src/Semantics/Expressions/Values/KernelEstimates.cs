using System.Numerics;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Expressions;

/// <summary>Calls a function's kernel in doubles, and finds how far the errors of the arguments move its value.</summary>
internal static class KernelEstimates
{
    // Moving each of many arguments in turn takes quadratic time.
    private const int MaxMoved = 64;

    private const double MaxArgumentError = 1e-4;

    public static Estimate Apply(FunctionDefinition function, Estimate[] estimates)
    {
        if (!Array.TrueForAll(estimates, estimate => estimate.IsKnown))
            return Estimate.Unknown;

        var arguments = Array.ConvertAll(estimates, estimate => estimate.Value);
        var value = Invoke(function, arguments);
        var isLibraryFunction = function.UnaryKernel is not null && value.Imaginary == 0;
        var ownError = isLibraryFunction ? 0 : 8 * Estimate.Rounding * Math.Max(1e-3, value.Magnitude);
        ownError += function.KernelError * Math.Max(1, value.Magnitude);
        var inherited = estimates.Count(estimate => estimate.Error > 0) > MaxMoved
            ? MovingAll(function, estimates, value)
            : MovingEach(function, estimates, arguments, value);
        return Estimate.Rounded(value, ownError + inherited);
    }

    /// <summary>Moves each argument to both ends of its range, which also shows a pole or a jump nearby.</summary>
    private static double MovingEach(FunctionDefinition function, Estimate[] estimates, Complex[] arguments, Complex value)
    {
        var error = 0.0;
        foreach (var (i, estimate) in estimates.Index())
        {
            if (estimate.Error == 0)
                continue;

            var scale = function.Angle == AngleRole.TakesAngle ? 1 : Math.Max(1, estimate.Magnitude);
            if (estimate.Error > MaxArgumentError * scale)
                return double.NaN;

            var shift = estimate.IsReal ? 2 * estimate.Error : new Complex(2, 2) * estimate.Error;
            error += Math.Max(ChangeAt(estimate.Value + shift), ChangeAt(estimate.Value - shift));
            arguments[i] = estimate.Value;

            double ChangeAt(Complex moved)
            {
                arguments[i] = moved;
                return (Invoke(function, arguments) - value).Magnitude;
            }
        }

        return error;
    }

    /// <summary>A monotonic function changes most where all its arguments move the same way.</summary>
    private static double MovingAll(FunctionDefinition function, Estimate[] estimates, Complex value)
    {
        if (!function.IsMonotonic || !Array.TrueForAll(estimates, estimate => estimate.IsReal))
            return double.NaN;

        return Math.Max(ChangeTowards(1), ChangeTowards(-1));

        double ChangeTowards(int side) =>
            (Invoke(function, Array.ConvertAll(estimates, each => each.Value + 2 * side * each.Error)) - value).Magnitude;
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
