using System.Linq.Expressions;

namespace Algebra.Semantics.Compiling;

/// <summary>A step of a computation in doubles. It can run as it is, or become a LINQ expression for the JIT.</summary>
internal abstract class NumericNode(params NumericNode[] operands)
{
    /// <summary>The number of steps.</summary>
    public int Size { get; } = 1 + operands.Sum(operand => operand.Size);

    private NumericNode[] Operands { get; } = operands;

    public abstract double Evaluate(ReadOnlySpan<double> variables);

    public abstract Expression ToLinq(IReadOnlyList<Expression> variables);

    /// <summary>Calls the delegate's method itself, so that the JIT can inline it.</summary>
    private static MethodCallExpression Invoke(Delegate function, params Expression[] arguments) =>
        Expression.Call(function.Method.IsStatic ? null : Expression.Constant(function.Target), function.Method, arguments);

    internal sealed class Fixed(double value) : NumericNode
    {
        public override double Evaluate(ReadOnlySpan<double> variables) => value;

        public override Expression ToLinq(IReadOnlyList<Expression> variables) => Expression.Constant(value);
    }

    internal sealed class Variable(int index) : NumericNode
    {
        public override double Evaluate(ReadOnlySpan<double> variables) => variables[index];

        public override Expression ToLinq(IReadOnlyList<Expression> variables) => variables[index];
    }

    internal sealed class Negated(NumericNode operand) : NumericNode(operand)
    {
        public override double Evaluate(ReadOnlySpan<double> variables) => -Operands[0].Evaluate(variables);

        public override Expression ToLinq(IReadOnlyList<Expression> variables) =>
            Expression.Negate(Operands[0].ToLinq(variables));
    }

    /// <summary>A sum, product or quotient, taken from left to right.</summary>
    internal sealed class Arithmetic(ExpressionType operation, params NumericNode[] operands) : NumericNode(operands)
    {
        public override double Evaluate(ReadOnlySpan<double> variables)
        {
            var total = Operands[0].Evaluate(variables);
            foreach (var operand in Operands.AsSpan(1))
            {
                var value = operand.Evaluate(variables);
                total = operation == ExpressionType.Add ? total + value
                    : operation == ExpressionType.Multiply ? total * value
                    : total / value;
            }

            return total;
        }

        public override Expression ToLinq(IReadOnlyList<Expression> variables) =>
            Operands.Select(operand => operand.ToLinq(variables))
                .Aggregate((left, right) => Expression.MakeBinary(operation, left, right));
    }

    internal sealed class Unary(Func<double, double> function, NumericNode argument) : NumericNode(argument)
    {
        public override double Evaluate(ReadOnlySpan<double> variables) => function(Operands[0].Evaluate(variables));

        public override Expression ToLinq(IReadOnlyList<Expression> variables) => Invoke(function, Operands[0].ToLinq(variables));
    }

    internal sealed class Binary(Func<double, double, double> function, NumericNode left, NumericNode right)
        : NumericNode(left, right)
    {
        public override double Evaluate(ReadOnlySpan<double> variables) =>
            function(Operands[0].Evaluate(variables), Operands[1].Evaluate(variables));

        public override Expression ToLinq(IReadOnlyList<Expression> variables) =>
            Invoke(function, Operands[0].ToLinq(variables), Operands[1].ToLinq(variables));
    }

    /// <summary>A call with any number of arguments.</summary>
    internal sealed class Kernel(Func<ReadOnlySpan<double>, double> function, NumericNode[] arguments) : NumericNode(arguments)
    {
        public override double Evaluate(ReadOnlySpan<double> variables)
        {
            var values = new double[Operands.Length];
            for (var i = 0; i < values.Length; i++)
                values[i] = Operands[i].Evaluate(variables);
            return function(values);
        }

        // An array initialiser would need dynamic code, and an expression tree cannot hold a span.
        public override Expression ToLinq(IReadOnlyList<Expression> variables) => Invoke(
            (List<double> values) => function([.. values]),
            Operands.Aggregate(
                (Expression)Invoke(() => new List<double>()),
                (values, argument) => Invoke(Append, values, argument.ToLinq(variables))));

        private static List<double> Append(List<double> values, double value)
        {
            values.Add(value);
            return values;
        }
    }

    /// <summary>A case of a piecewise value. Its test is 1 for true, 0 for false, and NaN where it is undefined.</summary>
    internal sealed class Choice(NumericNode test, NumericNode whenTrue, NumericNode whenFalse)
        : NumericNode(test, whenTrue, whenFalse)
    {
        public override double Evaluate(ReadOnlySpan<double> variables) => Operands[0].Evaluate(variables) switch
        {
            1 => Operands[1].Evaluate(variables),
            0 => Operands[2].Evaluate(variables),
            _ => double.NaN,
        };

        public override Expression ToLinq(IReadOnlyList<Expression> variables)
        {
            var truth = Expression.Variable(typeof(double));
            var otherwise = Expression.Condition(
                Expression.Equal(truth, Expression.Constant(0.0)),
                Operands[2].ToLinq(variables),
                Expression.Constant(double.NaN));
            return Expression.Block(
                [truth],
                Expression.Assign(truth, Operands[0].ToLinq(variables)),
                Expression.Condition(
                    Expression.Equal(truth, Expression.Constant(1.0)), Operands[1].ToLinq(variables), otherwise));
        }
    }
}
