using System.Linq.Expressions;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Compiling.NumericNode;

namespace Algebra.Semantics.Compiling;

/// <summary>
/// Turns a prepared tree into steps in doubles. It follows the formula as written, so that the result is undefined where the
/// formula is. Constants and calculus are evaluated exactly first, and what has no steps of its own is evaluated at each point.
/// </summary>
internal sealed class Lowering(ImmutableArray<Symbol> variables, AlgebraContext context)
{
    // Steps run recursively and unguarded, on any thread's stack.
    private const int MaxDepth = 500;

    public NumericNode Lower(Expr prepared)
    {
        if (FreeVariables.In(prepared).Find(variable => !variables.Contains(variable)) is { } missing)
            throw AlgebraErrors.NotANumber(
                $"The variable {missing.Name} has no value, and is not among the parameters.", missing.Span);
        return prepared.Depth <= MaxDepth ? Value(prepared) : throw AlgebraErrors.TooDeep(prepared.Span);
    }

    private NumericNode Value(Expr node)
    {
        context.Step();
        if (!node.HasSymbols || node.Operands.Any(IsStructure) || node is Binder or IndexedSymbol)
            return Evaluated(node);

        return node switch
        {
            Symbol symbol when variables.IndexOf(symbol) is >= 0 and var index => new Variable(index),
            Sum => new Arithmetic(ExpressionType.Add, Values(node)),
            Product => new Arithmetic(ExpressionType.Multiply, Values(node)),
            Quotient => new Arithmetic(ExpressionType.Divide, Values(node)),
            Negation negation => new Negated(Value(negation.Operand)),
            Quantity quantity => Value(quantity.Value),
            Power power => Raise(power.Base, power.Exponent),
            Root { Index.HasSymbols: true } root => new Binary(RealArithmetic.Root, Value(root.Radicand), Value(root.Index)),
            Root root => Raise(root.Radicand, new Quotient(Canonical.One, root.Index ?? Canonical.Two) { Span = root.Span }),
            Call { Primes: 0 } call when context.Settings.Functions.Resolve(call.Function) is { Kernel: not null } function =>
                Apply(function, call),
            Piecewise piecewise => Cases(piecewise) ?? AtEachPoint(node),
            _ => Evaluated(node),
        };
    }

    private NumericNode[] Values(Expr node) => [.. node.Operands.Select(Value)];

    /// <summary>A matrix, list or complex number, which only the operation around it can turn into a real number.</summary>
    private static bool IsStructure(Expr operand) =>
        operand is not (Relation or Logic or Constant { Kind: ConstantKind.True or ConstantKind.False })
        && (operand is Matrix or Collection or Quantity or Constant { Kind: ConstantKind.ImaginaryUnit }
            || (operand is not Piecewise && operand.Operands.Any(IsStructure)));

    /// <summary>The closed form where its conditions hold, and elsewhere the exact value of the node as it is written.</summary>
    private NumericNode Evaluated(Expr node)
    {
        var (result, conditions) = context.EvaluateConditionally(node);
        var closedForm = OfResult(result is Quantity quantity ? quantity.Value : result, node);
        if (conditions.IsEmpty || !node.HasSymbols || result == node)
            return closedForm;

        var statements = conditions
            .Select(condition => condition.Plainer ?? condition.Constraint)
            .Select(ConstraintStatements.ToStatement);
        var canTest = conditions.All(condition => condition.Constraint.Value is { MentionsComplex: false, HasBinder: false });
        return canTest && Join(RealArithmetic.And, statements.Select(Test)) is { } holds
            ? new Choice(holds, closedForm, AtEachPoint(node))
            : AtEachPoint(node);
    }

    private NumericNode OfResult(Expr value, Expr node)
    {
        if (!value.IsScalar)
            throw AlgebraErrors.NotANumber(Shapes.NotArithmetic(value).Error.Message, node.Span);
        if (value.DescendantsAndSelf().OfType<Call>().FirstOrDefault(IsUndefined) is { } call)
            throw AlgebraErrors.NotANumber($"The function {call.Function.Name} has no definition.", node.Span);
        if (value.Any(static part => part is Integral { Lower: null }))
            throw AlgebraErrors.NotANumber("This integral has no bounds, and no antiderivative was found.", node.Span);
        if (FreeVariables.In(value).Count == 0)
            return new Fixed(value.IsInfinite ? value.Coefficient.Sign * double.PositiveInfinity : RealValue(value, context));
        return value == node || value.Depth > MaxDepth || value.Any(part => part == Canonical.I)
            ? AtEachPoint(value)
            : Value(value);
    }

    private bool IsUndefined(Call call) => context.Settings.Functions.Resolve(call.Function).IsOnlyDeclared;

    private NumericNode Raise(Expr @base, Expr exponent)
    {
        if (@base == Canonical.E)
            return new Unary(Math.Exp, Value(exponent));
        if (exponent.HasSymbols || context.Evaluate(exponent) is not Number { Value: var ratio })
            return new Binary(RealArithmetic.Power, Value(@base), Value(exponent));
        if (ratio.Sign < 0)
            return new Arithmetic(ExpressionType.Divide, new Fixed(1), Raise(@base, Canonical.Num(-ratio)));

        var hasRealRoot = !ratio.Denominator.IsEven && !ratio.IsInteger && !context.Settings.UsesPrincipalRoots;
        Func<double, double>? shortcut = ratio.ToDouble() switch
        {
            _ when ratio.BitLength > 3 => null,
            0.5 => Math.Sqrt,
            1.0 / 3 when hasRealRoot => Math.Cbrt,
            2 => RealArithmetic.Square,
            3 => RealArithmetic.Cube,
            4 => RealArithmetic.FourthPower,
            5 => RealArithmetic.FifthPower,
            6 => RealArithmetic.SixthPower,
            _ => null,
        };
        Func<double, double, double> power =
            !hasRealRoot ? RealArithmetic.Power : ratio.Numerator.IsEven ? RealArithmetic.EvenPower : RealArithmetic.OddPower;
        return shortcut is null
            ? new Binary(power, Value(@base), new Fixed(ratio.ToDouble()))
            : new Unary(shortcut, Value(@base));
    }

    private NumericNode Apply(FunctionDefinition function, Call call)
    {
        ArgumentCounts.Check(function, call);
        var (kernel, arguments) = (function.Kernel!, Values(call));
        return arguments switch
        {
            [var only] => new Unary(function.UnaryKernel ?? (x => kernel([x])), only),
            [var first, var second] when function == Functions.Min => new Binary(Math.Min, first, second),
            [var first, var second] when function == Functions.Max => new Binary(Math.Max, first, second),
            [var first, var second] => new Binary((x, y) => kernel([x, y]), first, second),
            _ => new Kernel(kernel, arguments),
        };
    }

    private NumericNode? Cases(Piecewise piecewise)
    {
        var cases = piecewise.Cases.Select(item => (item.Value, Test: Test(item.Condition))).Reverse().ToList();
        return cases.Count > MaxDepth || cases.Exists(item => item.Test is null) ? null : cases.Aggregate(
            piecewise.Otherwise is { } otherwise ? CaseValue(otherwise) : new Fixed(double.NaN),
            (rest, item) => new Choice(item.Test!, CaseValue(item.Value), rest));
    }

    /// <summary>A case may be undefined without the others being so.</summary>
    private NumericNode CaseValue(Expr value) =>
        !value.HasSymbols && context.TryEvaluate(value) is null ? new Fixed(double.NaN) : Value(value);

    private NumericNode? Test(Expr condition) => condition switch
    {
        Constant { Kind: ConstantKind.True or ConstantKind.False } => new Fixed(condition == Canonical.True ? 1 : 0),
        { Operands.Length: > 8 } => null,
        Relation { Operands: var sides } relation =>
            Join(RealArithmetic.And, relation.Kinds.Select((kind, i) => Compare(sides[i], kind, sides[i + 1]))),
        Logic { Kind: LogicKind.And } => Join(RealArithmetic.And, condition.Operands.Select(Test)),
        Logic { Kind: LogicKind.Or } => Join(RealArithmetic.Or, condition.Operands.Select(Test)),
        _ => null,
    };

    private static NumericNode? Join(Func<double, double, double> connective, IEnumerable<NumericNode?> tests) =>
        tests.Aggregate((left, right) => left is null || right is null ? null : new Binary(connective, left, right));

    private Binary? Compare(Expr left, RelationKind kind, Expr right) => !left.IsScalar || !right.IsScalar ? null : kind switch
    {
        RelationKind.Equal => new Binary(RealArithmetic.Equal, Value(left), Value(right)),
        RelationKind.NotEqual => new Binary(RealArithmetic.NotEqual, Value(left), Value(right)),
        RelationKind.Less => new Binary(RealArithmetic.Less, Value(left), Value(right)),
        RelationKind.LessOrEqual => new Binary(RealArithmetic.LessOrEqual, Value(left), Value(right)),
        RelationKind.Greater => Compare(right, RelationKind.Less, left),
        RelationKind.GreaterOrEqual => Compare(right, RelationKind.LessOrEqual, left),
        _ => null,
    };

    private Kernel AtEachPoint(Expr node)
    {
        // The delegate outlives this operation, so each point has a budget of its own.
        var (settings, upper, parameters) = (context.Settings, context.Upper, variables);
        return new Kernel(
            point => ValueAt(node, parameters, point, new AlgebraContext(settings, upper)), [.. variables.Select(Value)]);
    }

    private static double ValueAt(
        Expr node, ImmutableArray<Symbol> parameters, ReadOnlySpan<double> point, AlgebraContext context)
    {
        var values = new Expr[point.Length];
        for (var i = 0; i < values.Length; i++)
        {
            if (!double.IsFinite(point[i]))
                return double.NaN;
            values[i] = Canonical.Num(Decimals.FromDouble(point[i]));
        }

        var value = context.TryEvaluate(Substitution.Bind(node, parameters, values.Freeze()));
        return value is null ? double.NaN : RealValue(value, context);
    }

    private static double RealValue(Expr value, AlgebraContext context) =>
        NumericValues.WhyNoNumber(value) is null && NumericValues.ValueOf(value, context) is { Imaginary: 0 } number
            ? number.Real
            : double.NaN;
}
