using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra;

// Formulas from formulas. Nothing here computes: x+x stays x+x.
public sealed partial class Formula
{
    /// <summary>The sum.</summary>
    public static Formula operator +(Formula left, Formula right) => left + (Operand)right;

    /// <summary>The sum.</summary>
    public static Formula operator +(Formula left, Operand right) => Join(left, left, right, Add);

    /// <summary>The sum.</summary>
    public static Formula operator +(Operand left, Formula right) => Join(right, left, right, Add);

    /// <summary>The difference.</summary>
    public static Formula operator -(Formula left, Formula right) => left - (Operand)right;

    /// <summary>The difference.</summary>
    public static Formula operator -(Formula left, Operand right) => Join(left, left, right, Subtract);

    /// <summary>The difference.</summary>
    public static Formula operator -(Operand left, Formula right) => Join(right, left, right, Subtract);

    /// <summary>The product.</summary>
    public static Formula operator *(Formula left, Formula right) => left * (Operand)right;

    /// <summary>The product.</summary>
    public static Formula operator *(Formula left, Operand right) => Join(left, left, right, Multiply);

    /// <summary>The product.</summary>
    public static Formula operator *(Operand left, Formula right) => Join(right, left, right, Multiply);

    /// <summary>The quotient.</summary>
    public static Formula operator /(Formula left, Formula right) => left / (Operand)right;

    /// <summary>The quotient.</summary>
    public static Formula operator /(Formula left, Operand right) => Join(left, left, right, Divide);

    /// <summary>The quotient.</summary>
    public static Formula operator /(Operand left, Formula right) => Join(right, left, right, Divide);

    /// <summary>The negative.</summary>
    public static Formula operator -(Formula operand) => Join(operand, operand, 0, static (tree, _) => new Negation(tree));

    /// <summary>The power.</summary>
    public Formula Pow(Operand exponent) => Join(this, this, exponent, static (@base, power) => new Power(@base, power));

    /// <summary>The square root.</summary>
    public Formula Sqrt() => Join(this, this, 0, static (tree, _) => new Root(tree));

    /// <summary>The equation or inequality with this formula on the left.</summary>
    public Formula Relate(RelationKind kind, Operand right) =>
        Join(this, this, right, (left, side) => new Relation(left, kind, side));

    /// <summary>Rewrites the tree from the leaves up. The rule returns a node's replacement, or null to keep it.</summary>
    public Formula Rewrite(Func<Expr, Expr?> rule) => new(this, Tree.Rewrite(rule));

    /// <summary>Replaces a free variable, and computes nothing.</summary>
    public Formula Substitute(string variable, Operand value) => Substitute((variable, value));

    /// <summary>Replaces free variables, all at once, and computes nothing.</summary>
    public Formula Substitute(params IReadOnlyList<(string Variable, Operand Value)> values)
    {
        var trees = Adopt(values);
        var substituted = new Formula(this, Substitution.Replace(Tree, trees))
        {
            Conditions = [.. Conditions.Select(condition => new Formula(Owner, Substitution.Replace(condition.Tree, trees)))],
        };
        return substituted.Inheriting([.. values.Select(value => value.Value)]);
    }

    /// <summary>This formula with the conditions and warnings of the operands that went into it.</summary>
    internal Formula Inheriting(ReadOnlySpan<Operand> operands)
    {
        var formula = this;
        foreach (var operand in operands)
        {
            if (operand.Formula is { } part && !(part.Conditions.IsEmpty && part.Diagnostics.IsEmpty))
            {
                formula = new Formula(formula, Tree)
                {
                    Conditions = [.. formula.Conditions.Union(part.Conditions)],
                    Diagnostics = [.. formula.Diagnostics.Union(part.Diagnostics)],
                };
            }
        }

        return formula;
    }

    private static Formula Join(Formula host, Operand left, Operand right, Func<Expr, Expr, Expr> join)
    {
        ArgumentNullException.ThrowIfNull(host);
        return host.Owner.Build([left, right], operands => join(operands[0], operands[1]));
    }

    // A sum that grows in a loop stays flat, as it is when read.
    private static Expr Add(Expr left, Expr right) =>
        left is Sum { IsMixedNumber: false } ? new Sum(left.Operands.Add(right)) : new Sum(left, right);

    private static Expr Subtract(Expr left, Expr right) => Add(left, new Negation(right));

    private static Expr Multiply(Expr left, Expr right) =>
        left is Product ? new Product(left.Operands.Add(right)) : new Product(left, right);

    private static Expr Divide(Expr left, Expr right) => new Quotient(left, right);

    private Dictionary<string, Expr> Adopt(IReadOnlyList<(string Variable, Operand Value)> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        var trees = new Dictionary<string, Expr>(values.Count, StringComparer.Ordinal);
        foreach (var (variable, value) in values)
        {
            if (!trees.TryAdd(Names.Read(variable).Name, Owner.Adopt(value)))
                throw new LatexAlgebraException(Names.InvalidCode, $"The variable {variable} is given two values.");
        }

        return trees;
    }
}
