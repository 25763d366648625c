using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Polynomials;

/// <summary>Carries a change to the scalars of a structure, or to the parts that polynomials take as variables.</summary>
internal static class Traversals
{
    public static Expr MapScalars(this Expr expr, Func<Expr, Expr> change)
    {
        StackGuard.Check();
        return expr.Operands.IsEmpty || expr.IsInfinite ? expr
            : expr.IsScalar && expr is not Piecewise ? change(expr)
            : expr.Map(operand => operand.MapScalars(change));
    }

    /// <summary>Rewrites from the leaves up, keeping the form canonical. The rule returns null to keep a node.</summary>
    public static Expr RewriteCanonical(this Expr expr, Func<Expr, Expr?> rule, AlgebraContext context)
    {
        if (expr.Operands.IsEmpty)
            return expr;

        context.Step();
        var node = expr.MapCanonical(operand => operand.RewriteCanonical(rule, context), context);
        return rule(node) ?? node;
    }

    /// <summary>Rewrites the outermost parts that are not sums, products or integer powers, and nothing inside them.</summary>
    public static Expr MapKernels(this Expr expr, Func<Expr, Expr> change, AlgebraContext context)
    {
        if (expr.Operands.IsEmpty)
            return expr;

        context.Step();
        return Generators.IsArithmetic(expr)
            ? expr.MapCanonical(operand => operand.MapKernels(change, context), context)
            : change(expr);
    }

    /// <summary>The outermost parts that are not numbers, sums, products or integer powers.</summary>
    public static List<Expr> Kernels(this Expr expr)
    {
        var kernels = new List<Expr>();
        Collect(expr);
        return kernels;

        void Collect(Expr node)
        {
            if (!Generators.IsArithmetic(node))
            {
                kernels.Add(node);
                return;
            }

            foreach (var operand in node.Operands)
                Collect(operand);
        }
    }

    /// <summary>Whether it is built from the variable by arithmetic and integer powers alone.</summary>
    public static bool IsRationalIn(this Expr expr, Symbol variable) =>
        expr.Kernels().TrueForAll(kernel => kernel == variable || !kernel.DependsOn(variable));
}
