using Algebra.Semantics.Compiling;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using MathNet.Numerics.Integration;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Adaptive Gauss–Kronrod quadrature over the unit cube, for a user's function that no enclosure can see into. Its error rests
/// on samples, so a narrow peak between them can be missed.
/// </summary>
internal sealed class SampledIntegral(Expr integrand, ImmutableArray<Symbol> variables, AlgebraContext context)
{
    private const int Order = 21, MaxParts = 600;
    private const long MaxSteps = 200_000;
    private const double Tolerance = 2e-13, Negligible = 1e-100, LeastPoint = 1e-300;

    // Kronrod's estimate of the error is too small beside a singularity.
    private const double Safety = 20;

    /// <summary>How many parts an interval starts with, by dimension, in each of two runs that share no cut.</summary>
    private static readonly (int First, int Second)[] StartingParts = [(16, 27), (2, 3), (1, 3)];

    private readonly Func<ReadOnlySpan<double>, double> _function =
        new CompiledFunction(integrand, [.. variables], context) { UsesJit = false }.OfMany();

    private readonly double[] _point = new double[variables.Length];
    private readonly Ration _ration = context.Allow(MaxSteps);

    /// <summary>Whether a formula holds a user's function of the variables, which a proof may fail to bound.</summary>
    public static bool MayBeNeeded(Expr integrand) => UsersFunctions(integrand).Any();

    /// <summary>Whether a formula holds a user's function that declares too little for any proof.</summary>
    public static bool IsNeeded(Expr integrand) =>
        UsersFunctions(integrand).Any(function => function is not { Domain: not null, IsMonotonic: true, Derivative: not null });

    /// <summary>The integral, or null. A jump can hide beside a cut, so two runs with different cuts have to agree.</summary>
    public Estimate? OverUnitCube() => CalculusErrors.Attempt<Estimate?>(() =>
    {
        var counts = StartingParts[variables.Length - 1];
        var (first, second) = (Along(0, counts.First), Along(0, counts.Second));
        return Estimate.Rounded(second.Value, Safety * Tolerance * second.Size + Math.Abs(first.Value - second.Value));
    });

    private static IEnumerable<FunctionDefinition> UsersFunctions(Expr integrand) => integrand.DescendantsAndSelf()
        .OfType<Call>()
        .Where(call => call.HasSymbols && !call.Function.IsBuiltIn)
        .Select(call => call.Function);

    private static Part Total(List<Part> parts) =>
        new(0, 1, parts.Sum(part => part.Value), parts.Sum(part => part.Error), parts.Sum(part => part.Size));

    /// <summary>Integrates in one direction and those after it, by halving the part with the greatest error.</summary>
    private Part Along(int direction, int count)
    {
        var parts = Enumerable.Range(0, count).Select(i => Between((double)i / count, (i + 1.0) / count)).ToList();
        while (Total(parts) is var total && total.Error > Tolerance * total.Size)
        {
            if (parts.Count >= MaxParts)
                throw CalculusErrors.Undecided();

            var worst = parts.MaxBy(part => part.Error);
            var middle = (worst.From + worst.To) / 2;
            parts.Remove(worst);
            parts.AddRange(Between(worst.From, middle), Between(middle, worst.To));
        }

        return Total(parts);

        Part Between(double from, double to) => ByRule(ValueAt, from, to);

        double ValueAt(double place)
        {
            _point[direction] = place;
            if (direction + 1 < _point.Length)
                return Along(direction + 1, count).Value;

            return _function(_point) is var value && double.IsFinite(value) ? value : InPlaceOfOverflow(direction);
        }
    }

    /// <summary>Far out in a tail, a kernel may overflow where the whole integrand has long been negligible.</summary>
    private double InPlaceOfOverflow(int direction)
    {
        for (_point[direction] *= 2; _point[direction] is > LeastPoint and < 1; _point[direction] *= 2)
        {
            if (_function(_point) is var nearer && double.IsFinite(nearer))
                return Math.Abs(nearer) < Negligible ? 0 : throw CalculusErrors.Undecided();
        }

        throw CalculusErrors.Undecided();
    }

    /// <summary>MathNet gives the error as if the width were 2, so it is asked about that interval only.</summary>
    private Part ByRule(Func<double, double> function, double from, double to)
    {
        context.Step();
        if (_ration.IsSpent)
            throw CalculusErrors.Undecided();

        var (middle, radius) = ((from + to) / 2, (to - from) / 2);
        var value = GaussKronrodRule.Integrate(
            t => radius * function(middle + radius * t), -1, 1, out var error, out var size, maximumDepth: 0, order: Order);
        return new Part(from, to, value, error, size);
    }

    /// <summary>The rule's result on an interval. The size is the integral of the absolute value.</summary>
    private readonly record struct Part(double From, double To, double Value, double Error, double Size);
}
