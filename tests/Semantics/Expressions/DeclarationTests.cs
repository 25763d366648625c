using System.Numerics;
using Algebra.Semantics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Tests.Canonicals;

namespace Algebra.Tests.Expressions;

/// <summary>Walks the built-in functions for gaps, and holds each declared fact against the kernel in doubles.</summary>
public class DeclarationTests
{
    // Dyadic, so that doubles hold them exactly, and off the integers and halves, where the functions break.
    private static readonly double[] Points = [.. Enumerable.Range(-14, 29).Select(step => step * 0.25 + 0.0703125)];

    private static readonly FunctionDefinition[] OfMatrices =
    [
        Functions.Determinant, Functions.Transpose, Functions.Trace, Functions.Rank, Functions.Norm,
        Functions.Dot, Functions.Cross,
    ];

    private readonly AlgebraContext _context = NewContext();

    /// <summary>Each function of numbers, once for each argument that may vary continuously.</summary>
    public static IEnumerable<object[]> Slices =>
        from function in Functions.All.Except(OfMatrices)
        from position in Enumerable.Range(0, CountFor(function))
        where !DomainOf(Slice(function, position)).Integers.Any(value => value.HasSymbols)
        select new object[] { function.Name, position };

    [Fact]
    public void Every_function_has_a_domain() => Functions.All.Where(function => function.Domain is null).ShouldBeEmpty();

    [Fact]
    public void Every_function_of_numbers_has_a_kernel() =>
        Functions.All.Except(OfMatrices).Where(function => function.Kernel is null).ShouldBeEmpty();

    [Fact]
    public void Only_the_known_few_have_no_digits_beyond_doubles() => Functions.All.Except(OfMatrices)
        .Where(function => function is { BallKernel: null, Expansion: null })
        .Select(function => function.Name)
        .ShouldBe(["factorial2", "digamma", "polygamma", "gcd", "lcm", "totient", "mean", "median"], ignoreOrder: true);

    [Fact]
    public void Only_the_known_few_have_no_way_to_a_derivative() => Functions.All.Except(OfMatrices)
        .Where(function => function is { Derivative: null, DerivativeAlongPath: null, Expansion: null })
        .Select(function => function.Name)
        .ShouldBe(["factorial2", "gcd", "lcm", "totient", "mean", "median"], ignoreOrder: true);

    [Theory]
    [MemberData(nameof(Slices))]
    public void The_kernel_is_real_just_where_the_domain_says(string name, int position)
    {
        var call = Slice(name, position);
        var domain = DomainOf(call);
        foreach (var x in Points.Where(_ => call.Function != Functions.Cis))
            double.IsFinite(KernelAt(call, x)).ShouldBe(domain.BranchCuts.All(cut => At(cut, x).Real >= 0), $"at {x}");
    }

    [Theory]
    [MemberData(nameof(Slices))]
    public void The_kernel_is_continuous_wherever_no_break_is_declared(string name, int position)
    {
        var call = Slice(name, position);
        var encloser = new Encloser(X, _context);
        foreach (var cell in Cells().Where(cell => call.Function != Functions.Cis && encloser.IsContinuous(call, cell)))
            ChangeAtSteepestPoint(call, cell).ShouldBeLessThan(1e-4, $"from {cell.Lower}");
    }

    [Theory]
    [MemberData(nameof(Slices))]
    public void All_kernels_and_the_expansion_agree(string name, int position)
    {
        var call = Slice(name, position);
        foreach (var x in Points.Where(x => Complex.IsFinite(At(call, x))))
        {
            var point = new Dictionary<Symbol, Expr> { [X] = Canonical.Num(Decimals.FromDouble(x)) };
            ShouldBeNear(new PreciseEstimator(128, _context, point).Of(call).ToComplex(), At(call, x), 1e-11, x);
            if (call.Function.ComplexKernel is { } complex)
                ShouldBeNear(complex([.. call.Operands.Select(operand => At(operand, x))]), At(call, x), 1e-11, x);
            if (call.Function.Expansion is { } expansion)
                ShouldBeNear(At(expansion(call.Operands), x), At(call, x), 1e-11, x);
        }
    }

    [Theory]
    [MemberData(nameof(Slices))]
    public void Enclosures_and_the_range_hold_every_value(string name, int position)
    {
        var call = Slice(name, position);
        var encloser = new Encloser(X, _context);
        foreach (var x in RealPoints(call))
        {
            var value = KernelAt(call, x);
            foreach (var width in new[] { 0, 0.01, 0.4, 3, double.PositiveInfinity })
            {
                var bounds = encloser.Of(call, new Enclosure(x - width, x + width / 3));
                value.ShouldBeInRange(bounds.Lower, bounds.Upper, $"around {x} by {width}");
            }

            var ofArguments = call.Operands.Select(operand => Signs.FromInt(Math.Sign(At(operand, x).Real)));
            var range = call.Function.Range?.Invoke(ofArguments.Aggregate((all, sign) => all | sign)) ?? Sign.Any;
            Signs.FromInt(Math.Sign(value)).IsWithin(range).ShouldBeTrue($"at {x}");
        }
    }

    [Theory]
    [MemberData(nameof(Slices))]
    public void The_derivative_and_the_antiderivative_fit_the_kernel(string name, int position)
    {
        var call = Slice(name, position);
        foreach (var x in RealPoints(call))
        {
            if (call.Function.Derivative?.Invoke(call.Operands, position) is { } derivative)
                ShouldBeNear(At(derivative, x), SlopeAt(call, x), 1e-5, x);
            if (call.Function.Antiderivative?.Invoke(X) is { } antiderivative)
                ShouldBeNear(SlopeAt(antiderivative, x), At(call, x), 1e-5, x);
        }
    }

    [Theory]
    [MemberData(nameof(Slices))]
    public void Monotonicity_parity_branches_and_the_inverse_fit_the_kernel(string name, int position)
    {
        var call = Slice(name, position);
        var (function, points) = (call.Function, RealPoints(call));
        int[] allowedChanges = function.Monotonicity switch
        {
            Monotonicity.Increasing => [1],
            Monotonicity.Decreasing => [-1],
            Monotonicity.NonDecreasing => [0, 1],
            _ => [-1, 0, 1],
        };
        foreach (var (x, next) in points.Zip(points.Skip(1)))
        {
            var value = KernelAt(call, x);
            Math.Sign(KernelAt(call, next) - value).ShouldBeOneOf(allowedChanges, $"from {x}");
            if (function.Parity != Parity.None)
                ShouldBeNear(KernelAt(call, -x), function.Parity == Parity.Odd ? -value : value, 1e-13, x);
            if (function.Branch is { } branch)
                ShouldBeNear(At(branch(call.Operands, part => Math.Sign(At(part, x).Real)), x), value, 1e-13, x);
            if (function.Inverse is { } inverse)
                ShouldBeNear(function.Kernel!([inverse.Kernel!([value])]), value, 1e-9, x);
        }
    }

    private static int CountFor(FunctionDefinition function) =>
        Math.Max(function.MinArguments, Math.Min(2, function.MaxArguments));

    private static Call Slice(string name, int position) =>
        Slice(Functions.All.Single(function => function.Name == name), position);

    /// <summary>A call with x at one position and 2 at the others.</summary>
    private static Call Slice(FunctionDefinition function, int position) =>
        new(function, [.. Enumerable.Range(0, CountFor(function)).Select(i => i == position ? X : (Expr)Canonical.Two)]);

    private static FunctionDomain DomainOf(Call call) => call.Function.Domain!(call.Operands);

    private static IEnumerable<Enclosure> Cells() => Points.Zip(Points.Skip(1), (lower, upper) => new Enclosure(lower, upper));

    private static Complex At(Expr expr, double x) => new Estimator(_ => x).Of(expr).Value;

    private static double KernelAt(Call call, double x) =>
        call.Function.Kernel!([.. call.Operands.Select(operand => At(operand, x).Real)]);

    private static List<double> RealPoints(Call call) => [.. Points.Where(x => double.IsFinite(KernelAt(call, x)))];

    private static Complex SlopeAt(Expr function, double x) => (At(function, x + 1e-6) - At(function, x - 1e-6)) / 2e-6;

    /// <summary>Halving towards the larger change closes in on a jump or a pole, if there is one.</summary>
    private static double ChangeAtSteepestPoint(Call call, Enclosure cell)
    {
        var (low, high) = cell;
        for (var i = 0; i < 40; i++)
        {
            var middle = (low + high) / 2;
            (low, high) = Change(low, middle) > Change(middle, high) ? (low, middle) : (middle, high);
        }

        return Change(low, high);

        double Change(double from, double to) => Math.Abs(KernelAt(call, to) - KernelAt(call, from));
    }

    private static void ShouldBeNear(Complex value, Complex expected, double tolerance, double x) =>
        ((value - expected).Magnitude <= tolerance * (1 + expected.Magnitude)).ShouldBeTrue($"{value} for {expected} at {x}");
}
