using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Facts;

/// <summary>Finds where an expression is defined. Among real numbers, each root and logarithm in it must be real too.</summary>
internal sealed class Domain
{
    private static readonly HashSet<FunctionDefinition> Unrestricted =
    [
        Functions.Exp, Functions.Sin, Functions.Cos, Functions.Arctan, Functions.Erf, Functions.Percent, Functions.Degrees,
        Functions.Sinh, Functions.Cosh, Functions.Tanh, Functions.Sech, Functions.Arsinh,
        Functions.Determinant, Functions.Trace, Functions.Dot, Functions.Cross, Functions.Transpose, Functions.Norm,

        // The zeros of an expression in these are given as the ends of their steps.
        Functions.Floor, Functions.Ceiling,
    ];

    private readonly List<Constraint> _constraints = [];
    private readonly List<Expr> _seams = [];
    private readonly Func<Expr, bool> _varies;
    private readonly AlgebraContext _context;
    private bool _hasUnknownBreaks;

    private Domain(Func<Expr, bool> varies, AlgebraContext context) => (_varies, _context) = (varies, context);

    /// <summary>What an expression, as written or canonical, requires of those of its parts that vary.</summary>
    public static Clause RequirementsOf(Expr expr, Func<Expr, bool> varies, AlgebraContext context)
    {
        var domain = new Domain(varies, context);
        domain.Visit(expr);
        return new Clause([.. domain._constraints.Distinct()])
        {
            Seams = [.. domain._seams],
            HasUnknownBreaks = domain._hasUnknownBreaks,
        };
    }

    private void Visit(Expr node)
    {
        if (node is Symbol || !_varies(node))
            return;

        _context.Step();
        _hasUnknownBreaks |= node is Binder or Piecewise;
        if (node is Binder or Piecewise)
            return;

        foreach (var operand in node.Operands)
            Visit(operand);
        if (node is Quotient quotient)
            Require(ValueOf(quotient.Denominator), Constraint.NotZero);
        else if (node is Power power)
            VisitPower(ValueOf(power.Base), ValueOf(power.Exponent));
        else if (node is Root root)
            VisitRoot(ValueOf(root.Radicand), root.Index is null ? Two : ValueOf(root.Index));
        else if (node is Call call)
            VisitCall(call, [.. call.Operands.Select(ValueOf)]);
    }

    private void VisitRoot(Expr radicand, Expr index)
    {
        Require(index, Constraint.NotZero);
        VisitPower(radicand, 1 / index);
    }

    private void VisitPower(Expr @base, Expr exponent)
    {
        if (!@base.IsScalar || !exponent.IsScalar || @base.IsPositive)
            return;
        if (@base.IsZero)
            Require(exponent, Sign.Positive);
        else if (exponent.IsNonPositive)
            Require(@base, Constraint.NotZero);
        if (@base.IsZero || exponent.IsInteger || @base.MentionsComplex || exponent.MentionsComplex)
            return;

        if (exponent is Number { Value: var rational })
        {
            if (rational.Denominator.IsEven)
                Require(@base, Sign.NonNegative);
        }
        else if (!exponent.HasSymbols)
        {
            Require(@base, Sign.NonNegative);
        }
        else
        {
            // A negative base has real powers at scattered exponents only, so the power itself has to be looked at.
            _seams.Add(@base);
            Require(new Power(@base, exponent), Sign.Real);
        }
    }

    private void VisitCall(Call call, ImmutableArray<Expr> arguments)
    {
        if (!call.Function.IsBuiltIn || call.Primes != 0 || arguments.IsEmpty)
            _hasUnknownBreaks = true;
        else if (!Unrestricted.Contains(call.Function) && arguments.All(argument => argument.IsScalar))
            VisitBuiltIn(call.Function.Name, arguments[0], arguments);
    }

    private void VisitBuiltIn(string name, Expr argument, ImmutableArray<Expr> arguments)
    {
        switch (name)
        {
            case "ln" or "log" or "logb":
                foreach (var operand in arguments)
                    Require(operand, operand.MentionsComplex ? Constraint.NotZero : Sign.Positive);
                if (arguments is [_, var @base])
                    Require(@base - 1, Constraint.NotZero);
                break;
            case "tan" or "sec":
                Require(Functions.Cos.Of(argument), Constraint.NotZero);
                break;
            case "cot" or "csc":
                Require(Functions.Sin.Of(argument), Constraint.NotZero);
                break;
            case "coth" or "csch" or "arcsch":
                Require(argument, Constraint.NotZero);
                break;
            case "arcsin" or "arccos":
                RequireIfReal(1 + argument, Sign.NonNegative);
                RequireIfReal(1 - argument, Sign.NonNegative);
                break;
            case "arcsec" or "arccsc":
                RequireIfReal((argument - 1) * (argument + 1), Sign.NonNegative);
                break;
            case "artanh" or "arcoth":
                RequireIfReal((argument - 1) * (argument + 1), name == "artanh" ? Sign.Negative : Sign.Positive);
                break;
            case "arcosh":
                RequireIfReal(argument - 1, Sign.NonNegative);
                break;
            case "arsech":
                RequireIfReal(argument, Sign.Positive);
                RequireIfReal(1 - argument, Sign.NonNegative);
                break;
            case "abs" or "sgn" or "arccot":
                _seams.Add(argument);
                break;
            case "min" or "max":
                _seams.AddRange(Extrema.Differences(arguments, _context));
                break;
            default:
                _hasUnknownBreaks = true;
                break;
        }
    }

    private void RequireIfReal(Expr value, Sign allowed)
    {
        if (!value.MentionsComplex)
            Require(value, allowed);
    }

    private void Require(Expr value, Sign allowed)
    {
        if (value.IsScalar && !Signs.SignOf(value).IsWithin(allowed))
            _constraints.Add(new Constraint(value, allowed));
        else if (value.IsScalar && allowed == Sign.NonNegative)
            _seams.Add(value);
    }

    private Expr ValueOf(Expr node) => _context.Evaluate(node);
}
