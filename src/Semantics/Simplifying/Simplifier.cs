using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Simplifying;

/// <summary>
/// Simplifies from the inside out: first arguments and radicands, then the arithmetic on them. Each family of functions that
/// occurs then offers other forms, of which the shortest is kept.
/// </summary>
internal sealed class Simplifier
{
    private readonly AlgebraContext _context;
    private readonly Dictionary<Expr, Expr> _kernels = [];

    private Simplifier(AlgebraContext context) => _context = context;

    public static Expr Simplify(Expr expr, AlgebraContext context) =>
        RationalSimplifier.IsPlain(expr) ? expr : new Simplifier(context).Visit(expr);

    private Expr Visit(Expr expr) => expr.MapScalars(VisitScalar);

    private Expr VisitScalar(Expr expr)
    {
        _context.Step();
        if (RationalSimplifier.IsPlain(expr))
            return expr;

        var best = RationalSimplifier.Simplify(expr.MapKernels(VisitKernel, _context), _context);
        return _kernels.Count == 0 || best.IsInfinite
            ? best
            : Exponentials.WithoutCoefficient(ApplyIdentities(SimpleConstants.RevealAll(best, _context)));
    }

    private Expr VisitKernel(Expr kernel)
    {
        if (_kernels.TryGetValue(kernel, out var known))
            return known;

        return _kernels[kernel] = kernel.MapCanonical(Visit, _context).MapKernels(Resolve, _context);
    }

    /// <summary>The steps that a textbook takes even where the result is no shorter.</summary>
    private Expr Resolve(Expr kernel) => kernel switch
    {
        Call { Function.Angle: not AngleRole.None } => InverseAngles.Resolve(kernel, _context),
        Call => Logarithms.CancelBase(kernel),
        _ => RadicalSimplifier.Simplify(kernel, _context),
    };

    /// <summary>One identity may open the way for another, so they are tried until none shortens the expression.</summary>
    private Expr ApplyIdentities(Expr expr)
    {
        while (true)
        {
            _context.Step();
            var best = ExpansionSize.IsAffordable(expr) ? OtherForms(expr).Aggregate(expr, Complexity.Shorter) : expr;
            if (ReferenceEquals(best, expr))
                return expr;
            expr = best;
        }
    }

    private IEnumerable<Expr> OtherForms(Expr expr) =>
    [
        .. TrigonometricSimplifier.Forms(expr, _context),
        .. TrigonometricSimplifier.InverseForms(expr, _context),
        .. Logarithms.Forms(expr, _context),
        .. Factorials.Forms(expr, _context),
        .. Exponentials.Forms(expr, _context),
        .. RadicalSimplifier.FormsOfBars(expr, _context),
    ];
}
