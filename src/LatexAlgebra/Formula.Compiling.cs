using System.Linq.Expressions;
using Algebra.Semantics.Compiling;

namespace Algebra;

// The formula as a function of doubles. Each delegate is safe to call from any thread, and works where there is no JIT.
public sealed partial class Formula
{
    /// <summary>The formula as a function of one variable. Where it has no real value, the result is not finite.</summary>
    public Func<double, double> Compile(string variable, CancellationToken cancellationToken = default) =>
        Lower([variable], cancellationToken).OfOne();

    /// <summary>The formula as a function of two variables.</summary>
    public Func<double, double, double> Compile(string first, string second, CancellationToken cancellationToken = default) =>
        Lower([first, second], cancellationToken).OfTwo();

    /// <summary>The formula as a function of three variables.</summary>
    public Func<double, double, double, double> Compile(
        string first, string second, string third, CancellationToken cancellationToken = default) =>
        Lower([first, second, third], cancellationToken).OfThree();

    /// <summary>The formula as a function of a point, which has a value for each variable in their order.</summary>
    public Func<ReadOnlySpan<double>, double> Compile(
        IReadOnlyList<string> variables, CancellationToken cancellationToken = default) =>
        Lower(variables, cancellationToken).OfMany();

    /// <summary>A delegate that fills its second span with the values at the points in its first.</summary>
    public Action<ReadOnlySpan<double>, Span<double>> CompileSpan(
        string variable, CancellationToken cancellationToken = default) =>
        Lower([variable], cancellationToken).OverSpans();

    /// <summary>The formula as a LINQ expression in one variable.</summary>
    public Expression<Func<double, double>> ToLinq(string variable, CancellationToken cancellationToken = default) =>
        ToLinq<Func<double, double>>([variable], cancellationToken);

    /// <summary>The formula as a LINQ expression.</summary>
    /// <typeparam name="TDelegate">A delegate that takes a double for each variable and returns a double.</typeparam>
    public Expression<TDelegate> ToLinq<TDelegate>(IReadOnlyList<string> variables, CancellationToken cancellationToken = default)
        where TDelegate : Delegate => Lower(variables, cancellationToken).ToLinq<TDelegate>();

    private CompiledFunction Lower(IReadOnlyList<string> variables, CancellationToken cancellationToken) =>
        Computation.Run(
            this, variables, static work => new CompiledFunction(work.Prepared, work.Unknowns, work.Context), cancellationToken);
}
