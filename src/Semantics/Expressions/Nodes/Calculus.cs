namespace Algebra.Semantics;

/// <summary>An integral over one variable. A multiple integral is one inside another.</summary>
public sealed class Integral : Binder
{
    /// <summary>Makes an indefinite integral.</summary>
    public Integral(Expr body, Symbol variable) : this(variable, [body])
    {
    }

    /// <summary>Makes a definite integral.</summary>
    public Integral(Expr body, Symbol variable, Expr lower, Expr upper) : this(variable, [body, lower, upper])
    {
    }

    /// <summary>Makes an integral over a region, as in <c>\int_D f\,dA</c>.</summary>
    public Integral(Expr body, Symbol variable, Expr region) : this(variable, [body, region])
    {
    }

    private Integral(Symbol variable, ImmutableArray<Expr> operands) : base(0x5200, variable, operands)
    {
    }

    /// <summary>The variable of integration.</summary>
    public new Symbol Variable => base.Variable!;

    /// <summary>The lower bound, or null if there are no bounds.</summary>
    public Expr? Lower => Operands.Length == 3 ? Operands[1] : null;

    /// <summary>The upper bound, or null if there are no bounds.</summary>
    public Expr? Upper => Optional(Operands, 2);

    /// <summary>The region, or null.</summary>
    public Expr? Region => Operands.Length == 2 ? Operands[1] : null;

    internal override bool KeepsVariable => Operands.Length == 1;

    private protected override string Operator => nameof(Integral);

    internal override Binder Rebuild(Symbol? variable, ImmutableArray<Expr> operands, SourceSpan span) =>
        new Integral(variable!, operands) { Span = span };
}

/// <summary>A derivative with respect to one variable. A mixed partial derivative is one inside another.</summary>
/// <param name="body">What is differentiated.</param>
/// <param name="variable">The variable, or null for a prime on a bracket, which means the body's only variable.</param>
/// <param name="order">How many times, at least 1.</param>
/// <param name="isPartial">Whether it is written with ∂.</param>
public sealed class Derivative(
    Expr body, Symbol? variable, int order = 1, bool isPartial = false) : Binder(0x5300, variable, [body])
{
    /// <summary>How many times the body is differentiated.</summary>
    public int Order { get; } = order >= 1 ? order : throw new ArgumentOutOfRangeException(nameof(order));

    /// <summary>Whether it is written with ∂.</summary>
    public bool IsPartial { get; } = isPartial;

    internal override bool KeepsVariable => true;

    private protected override string Operator => (IsPartial ? "Partial" : nameof(Derivative)) + (Order > 1 ? $"^{Order}" : "");

    internal override Binder Rebuild(Symbol? variable, ImmutableArray<Expr> operands, SourceSpan span) =>
        new Derivative(operands[0], variable, Order, IsPartial) { Span = span };
}

/// <summary>From where a limit's variable approaches its point.</summary>
public enum LimitSide
{
    /// <summary>From both sides.</summary>
    Both,

    /// <summary>From below.</summary>
    Left,

    /// <summary>From above.</summary>
    Right,
}

/// <summary>A limit.</summary>
/// <param name="body">The expression whose limit is taken.</param>
/// <param name="variable">The variable.</param>
/// <param name="point">What the variable approaches.</param>
/// <param name="side">From where it approaches.</param>
public sealed class Limit(
    Expr body, Symbol variable, Expr point, LimitSide side = LimitSide.Both) : Binder(0x5400, variable, [body, point])
{
    /// <summary>The variable.</summary>
    public new Symbol Variable => base.Variable!;

    /// <summary>What the variable approaches.</summary>
    public Expr Point => Operands[1];

    /// <summary>From where it approaches.</summary>
    public LimitSide Side { get; } = side;

    private protected override string Operator => Side == LimitSide.Both ? nameof(Limit) : nameof(Limit) + Side;

    internal override Binder Rebuild(Symbol? variable, ImmutableArray<Expr> operands, SourceSpan span) =>
        new Limit(operands[0], variable!, operands[1], Side) { Span = span };
}

/// <summary>An evaluation bar: the body at a point, or with two points its value at the upper minus that at the lower.</summary>
/// <param name="body">What is evaluated.</param>
/// <param name="variable">The variable, or null for the body's only variable.</param>
/// <param name="lower">The point below the bar.</param>
/// <param name="upper">The point above the bar, or null.</param>
public sealed class EvaluationBar(Expr body, Symbol? variable, Expr lower, Expr? upper = null)
    : Binder(0x5500, variable, upper is null ? [body, lower] : [body, lower, upper])
{
    /// <summary>The point below the bar.</summary>
    public Expr Lower => Operands[1];

    /// <summary>The point above the bar, or null.</summary>
    public Expr? Upper => Optional(Operands, 2);

    private protected override string Operator => "At";

    internal override Binder Rebuild(Symbol? variable, ImmutableArray<Expr> operands, SourceSpan span) =>
        new EvaluationBar(operands[0], variable, operands[1], Optional(operands, 2)) { Span = span };
}
