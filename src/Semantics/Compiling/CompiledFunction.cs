using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Compiling;

/// <summary>A formula as a function of doubles, in each shape that callers want: JIT-compiled where there is a JIT.</summary>
internal sealed class CompiledFunction(Expr prepared, ImmutableArray<Symbol> variables, AlgebraContext context)
{
    // A larger formula takes the JIT longer than it is likely to save.
    private const int MaxJitSize = 2000;

    private readonly NumericNode _root = new Lowering(variables, context).Lower(prepared);

    /// <summary>Whether delegates are machine code. Otherwise they walk the steps.</summary>
    public bool UsesJit { get; init; } = RuntimeFeature.IsDynamicCodeCompiled;

    private bool IsJitted => UsesJit && _root.Size <= MaxJitSize;

    public Expression<TDelegate> ToLinq<TDelegate>()
    {
        ParameterExpression[] parameters = [.. variables.Select(variable => Expression.Parameter(typeof(double), variable.Name))];
        return Expression.Lambda<TDelegate>(_root.ToLinq(parameters), parameters);
    }

    public Func<double, double> OfOne() => IsJitted ? ToLinq<Func<double, double>>().Compile() : x => _root.Evaluate([x]);

    public Func<double, double, double> OfTwo() =>
        IsJitted ? ToLinq<Func<double, double, double>>().Compile() : (x, y) => _root.Evaluate([x, y]);

    public Func<double, double, double, double> OfThree() =>
        IsJitted ? ToLinq<Func<double, double, double, double>>().Compile() : (x, y, z) => _root.Evaluate([x, y, z]);

    public Func<ReadOnlySpan<double>, double> OfMany()
    {
        var count = variables.Length;
        Func<ReadOnlySpan<double>, double> function = _root.Evaluate;
        if (IsJitted)
        {
            var point = Expression.Parameter(typeof(ReadOnlySpan<double>));
            var body = _root.ToLinq([.. Enumerable.Range(0, count).Select(i => ReadAt(point, Expression.Constant(i)))]);
            function = Expression.Lambda<Func<ReadOnlySpan<double>, double>>(body, point).Compile();
        }

        return point =>
            point.Length == count ? function(point) : throw new ArgumentException($"{count} values are needed.", nameof(point));
    }

    /// <summary>Fills the second span with the values at the points in the first.</summary>
    public Action<ReadOnlySpan<double>, Span<double>> OverSpans()
    {
        var fill = IsJitted ? CompileLoop() : FillByWalking;
        return (points, values) =>
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(values.Length, points.Length);
            fill(points, values, points.Length);
        };
    }

    private void FillByWalking(ReadOnlySpan<double> points, Span<double> values, int count)
    {
        for (var i = 0; i < count; i++)
            values[i] = _root.Evaluate(points.Slice(i, 1));
    }

    /// <summary>
    /// The loop is compiled with the formula, since a call for each point would cost more than a small polynomial.
    /// </summary>
    private Action<ReadOnlySpan<double>, Span<double>, int> CompileLoop()
    {
        var (points, values) = (Expression.Parameter(typeof(ReadOnlySpan<double>)), Expression.Parameter(typeof(Span<double>)));
        var (count, index, x) =
            (Expression.Parameter(typeof(int)), Expression.Variable(typeof(int)), Expression.Variable(typeof(double)));
        var done = Expression.Label();
        var step = Expression.Block(
            Expression.IfThen(Expression.GreaterThanOrEqual(index, count), Expression.Break(done)),
            Expression.Assign(x, ReadAt(points, index)),
            Expression.Assign(x, _root.ToLinq([x])),
            Expression.Call(((Action<Span<double>, int, double>)Write).Method, values, index, x),
            Expression.PreIncrementAssign(index));
        var body = Expression.Block([index, x], Expression.Loop(step, done));
        return Expression.Lambda<Action<ReadOnlySpan<double>, Span<double>, int>>(body, points, values, count).Compile();
    }

    // An expression tree cannot use a span's indexer, which returns a reference.
    private static MethodCallExpression ReadAt(Expression span, Expression index) =>
        Expression.Call(((Func<ReadOnlySpan<double>, int, double>)Read).Method, span, index);

    private static double Read(ReadOnlySpan<double> span, int index) => span[index];

    private static void Write(Span<double> span, int index, double value) => span[index] = value;
}
