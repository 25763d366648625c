using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Gruntz's algorithm for the limit as a positive variable tends to infinity: expand in the parts that vary most rapidly, and go
/// on with the leading coefficient. It throws <see cref="CalculusErrors.Undecided"/> where it meets a sign or a zero that it
/// cannot decide.
/// </summary>
internal sealed class Gruntz
{
    private const int MaxNesting = 60;

    private readonly Symbol _variable;
    private readonly AlgebraContext _context;
    private readonly Dictionary<Expr, (Expr Coefficient, int Degree)> _leading = [];
    private readonly Dictionary<Expr, List<Expr>> _fastest = [];

    // The leading coefficients with parameters that were taken not to be zero.
    private readonly List<Expr> _divisors = [];

    // What keeps the arguments of roots and logarithms off their cut.
    private readonly Provisos _cuts;
    private int _nesting;

    public Gruntz(Symbol variable, AlgebraContext context)
    {
        (_variable, _context, _cuts) = (variable, context, new Provisos(context));
        Form = new EventualForm(variable, this, context);
    }

    public EventualForm Form { get; }

    /// <summary>A constant or ±∞. It still holds the bounded stand-ins of <see cref="Form"/> if those matter.</summary>
    public Expr LimitOf(Expr expr)
    {
        expr = Form.Of(expr);
        if (!expr.DependsOn(_variable))
            return expr;

        var (coefficient, degree) = LeadingTerm(expr);
        return degree > 0 ? Zero : degree < 0 ? SignOf(coefficient) * Infinity : Deeper(() => LimitOf(coefficient));
    }

    /// <summary>The sign that the expression has from some point on.</summary>
    public int SignOf(Expr expr)
    {
        expr = Form.Of(expr);
        if (expr == _variable || (expr is Power power && power.Base == E && Form.IsReal(power.Exponent)))
            return 1;
        if (expr is Product)
            return expr.Operands.Aggregate(1, (sign, factor) => sign * SignOf(factor));
        return expr.DependsOn(_variable) ? Deeper(() => SignOf(LeadingTerm(expr).Coefficient)) : Form.SignOfBounded(expr);
    }

    /// <summary>Whether the expression is not zero from some point on, for general values of its parameters.</summary>
    public bool AssumeNonZero(Expr expr)
    {
        expr = Form.Of(expr);
        if (expr.IsNonZero)
            return true;
        if (expr.DependsOn(_variable))
            return Deeper(() => AssumeNonZero(LeadingTerm(expr).Coefficient));
        if (Form.Oscillates(expr))
            return Form.SignOfBounded(expr) != 0;

        _divisors.Add(expr);
        return SignTest.IsZero(expr, _context) == false;
    }

    /// <summary>Whether the expression keeps off zero and the negative axis, for suitable values of its parameters.</summary>
    public bool AssumeOffTheCut(Expr expr)
    {
        expr = Form.Of(expr);
        if (expr.DependsOn(_variable))
            return Deeper(() => AssumeOffTheCut(LeadingTerm(expr).Coefficient));
        return Form.Oscillates(expr) ? Form.SignOfBounded(expr) > 0 : _cuts.TryRequireOffTheCut(expr);
    }

    /// <summary>Notes what the results so far require of the parameters.</summary>
    public void ReportTo(Provisos provisos)
    {
        // A divisor that still varies has a leading coefficient of its own, which joins the list.
        for (var i = 0; i < _divisors.Count; i++)
        {
            if (_divisors[i].DependsOn(_variable) && HasParameters(_divisors[i]) && !AssumeNonZero(_divisors[i]))
                throw CalculusErrors.Undecided();
        }

        provisos.Include(_cuts);

        // What oscillates is only divided by once its sign is proved.
        foreach (var factor in _divisors.Where(divisor => !divisor.DependsOn(_variable)).SelectMany(divisor => divisor.Factors))
        {
            if (!Form.Oscillates(factor))
                provisos.RequireNonZero(factor);
        }
    }

    private bool HasParameters(Expr expr) =>
        FreeVariables.In(expr).Exists(symbol => symbol != _variable && !Form.Oscillates(symbol));

    private T Deeper<T>(Func<T> step)
    {
        try
        {
            return ++_nesting <= MaxNesting ? step() : throw CalculusErrors.Undecided();
        }
        finally
        {
            _nesting--;
        }
    }

    /// <summary>The leading coefficient in the most rapidly vanishing part, and the sign of its degree.</summary>
    private (Expr Coefficient, int Degree) LeadingTerm(Expr expr)
    {
        if (!_leading.TryGetValue(expr, out var known))
            _leading[expr] = known = Deeper(() => FindLeadingTerm(expr));
        return known;
    }

    private (Expr Coefficient, int Degree) FindLeadingTerm(Expr expr)
    {
        var fastest = Fastest(expr);
        if (fastest.Count == 0)
            throw AlgebraErrors.Unsupported("The growth of a derivative or an integral that is not carried out is unknown.");

        var small = _context.FreshSymbol(Assumption.Positive);

        // Where the variable itself is fastest, coefficients hold only its logarithm, which then becomes the variable.
        var slower = fastest.Contains(_variable) ? _context.FreshSymbol(Assumption.Positive) : null;
        var scale = slower is null ? RealScaleOf(fastest.MinBy(part => part.Size)!) : Ln(_variable);
        scale = slower is null ? -SignOf(scale) * scale : -scale;
        var logarithm = slower is null ? scale : -slower;

        List<Expr> divisors = [];
        var series = new SeriesExpansion(small, logarithm, divisors, _context)
            .Of(Rewrite(expr), 2, found => !found.Terms.IsEmpty);
        _divisors.AddRange(divisors.Distinct().Select(InVariable));
        return series.Terms is [var (degree, coefficient), ..]
            ? (InVariable(coefficient), degree.CompareTo(Degree.Constant, _context))
            : (Zero, 0);

        Expr InVariable(Expr part) => slower is null ? part : part.With(slower, _variable, _context);

        Expr Rewrite(Expr part)
        {
            _context.Step();
            if (!fastest.Contains(part))
                return part.DependsOn(_variable) ? part.MapCanonical(Rewrite, _context) : part;
            if (part is not Power { Exponent: var exponent })
                return 1 / small;

            var power = LimitOf(exponent / scale);
            return Exp(Rewrite(exponent) - power * logarithm) * Pow(small, power);
        }
    }

    /// <summary>
    /// The most rapidly varying parts: the variable, or exponentials that are all bounded by powers of each other.
    /// </summary>
    private List<Expr> Fastest(Expr expr)
    {
        if (!expr.DependsOn(_variable))
            return [];
        if (expr == _variable)
            return [expr];
        if (_fastest.TryGetValue(expr, out var known))
            return known;

        _context.Step();
        var inside = expr.Operands.Select(Fastest).Aggregate(Faster);
        return _fastest[expr] = expr is Power power && power.Base == E && LimitOf(power.Exponent).IsInfinite
            ? Faster([expr], inside)
            : inside;
    }

    private List<Expr> Faster(List<Expr> left, List<Expr> right)
    {
        if (left.Count == 0 || right.Count == 0 || left.Intersect(right).Any())
            return [.. left.Union(right)];

        var ratio = LimitOf(LogarithmOf(left[0]) / LogarithmOf(right[0]));
        return ratio.IsZero ? right : ratio.IsInfinite ? left : [.. left, .. right];
    }

    /// <summary>The exponent without its terms that may not be real, since the variable of a series has to be positive.</summary>
    private Expr RealScaleOf(Expr exponential)
    {
        var exponent = LogarithmOf(exponential);
        if (Form.IsReal(exponent))
            return exponent;

        var real = Add(Expander.Expand(exponent, _context).Terms.Where(Form.IsReal));
        return !real.IsZero && LimitOf(exponent / real).IsOne ? real : throw CalculusErrors.Undecided();
    }

    private static Expr LogarithmOf(Expr part) => part is Power power ? power.Exponent : Ln(part);
}
