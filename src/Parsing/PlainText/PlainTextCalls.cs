using Algebra.Semantics;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;

namespace Algebra.Parsing;

/// <summary>
/// What the words that plain text knows make of their arguments: functions, and the constructs that are spelt as calls.
/// </summary>
internal static class PlainTextCalls
{
    private static readonly Dictionary<string, LogicKind> Connectives = KindNames.Index<LogicKind>(PlainTextSigns.SignFor);
    private static readonly Dictionary<string, CollectionKind> Collections =
        KindNames.Index<CollectionKind>(PlainTextSigns.SignFor);

    public static bool IsKnown(string word) => FunctionOf(word) is not null || UsageOf(word) is not null;

    /// <summary>Whether the word is a function wherever it stands, so that no variable can have it for a name.</summary>
    public static bool NeedsNoBrackets(string word) =>
        word == "sqrt" || (word.Length > 1 && FunctionRegistry.FindBuiltIn(word) is { Command: not null, Name: not "Gamma" });

    /// <summary>The meaning of a known word with the arguments that have just been read.</summary>
    public static Expr Build(PlainTextCursor cursor, PlainToken word, ImmutableArray<Expr> arguments, int primes)
    {
        var span = cursor.From(word.Span);
        if (FunctionOf(word.Text) is not { } function)
        {
            return (primes == 0 ? Construct(word.Text, arguments)?.At(span) : null)
                ?? cursor.Error(
                    AlgebraErrors.ArgumentCountCode, $"{word.Text} is written {word.Text}({UsageOf(word.Text)}).", span);
        }

        if (word.Text == "log" && arguments.Length == 2)
            function = Functions.LogBase;
        else if (word.Text == "log")
            cursor.Log.Warn(ReaderCodes.AmbiguousNotation,
                "In plain text, log is the natural logarithm. Write ln to say so, or log10.", word.Span);
        if (primes < 0 && function.InverseName is { } inverse)
            (function, primes) = (FunctionRegistry.FindBuiltIn(inverse)!, 0);
        return new Call(
            function, function.TakesStructures ? [.. arguments.Select(AsVector)] : arguments)
        { Primes = primes, Span = span };
    }

    private static FunctionDefinition? FunctionOf(string word) => word switch
    {
        "log" => Functions.Ln,
        "gamma" => Functions.Gamma,
        "combinations" => Functions.Binomial,
        "permutations" => Functions.Permutations,
        "percent" => Functions.Percent,
        "degrees" => Functions.Degrees,
        _ => FunctionRegistry.FindBuiltIn(word),
    };

    private static Expr AsVector(Expr argument) => argument is Collection { Kind: CollectionKind.List, Operands.Length: > 1 }
        ? new Collection(CollectionKind.Tuple, argument.Operands) { Span = argument.Span }
        : argument;

    private static string? UsageOf(string word) => word switch
    {
        "sqrt" or "cbrt" => "x",
        "nthRoot" or "root" or "pow" => "x,n",
        "unit" => "value,\"unit\"",
        "setof" => "element,condition",
        "piecewise" => "value,condition,…,otherwise",
        "sum" or "product" or "bigunion" or "bigintersection" => "term,index,from,to",
        "integral" => "f,x",
        "defint" or "at" => "f,x,from,to",
        "integralover" => "f,x,region",
        "derivative" => "f,x,order",
        "limit" or "limitleft" or "limitright" => "f,x,point",
        "matrix" => "[[a,b],[c,d]]",
        "not" => "p",
        "forall" or "exists" => "x,statement",
        _ => Connectives.ContainsKey(word) || Collections.ContainsKey(word) ? "a,b,…" : null,
    };

    private static Expr? Construct(string word, ImmutableArray<Expr> arguments) => (word, arguments) switch
    {
        ("sqrt", [var radicand]) => new Root(radicand),
        ("cbrt", [var radicand]) => new Root(radicand, new Number(3)),
        ("nthRoot" or "root", [var radicand, var index]) => new Root(radicand, index),
        ("pow", [var @base, var exponent]) => new Power(@base, exponent),
        ("matrix", [var only]) => only,
        ("unit", [var value, Text unit]) => new Quantity(value, unit.Content),
        ("setof", [var element, var condition]) => new SetBuilder(element, condition),
        ("piecewise", [_, _, ..]) => new Piecewise(arguments),
        ("not", [_]) => new Logic(LogicKind.Not, arguments),

        // The writer nests these, because the functions of math.js take two operands.
        ("and" or "or" or "xor", [Logic first, var last]) when first.Kind == Connectives[word] =>
            new Logic(first.Kind, first.Operands.Add(last)),
        ("and" or "or" or "xor" or "implies" or "iff", [_, _, ..]) or ("forall" or "exists", [_, _]) =>
            new Logic(Connectives[word], arguments),
        _ when Collections.TryGetValue(word, out var kind) =>
            arguments.IsEmpty && kind != CollectionKind.Set ? null : new Collection(kind, arguments),
        (_, [var body, var variable, .. var bounds])
            when variable is Symbol or Constant { VariableName: not null } or Constant { Kind: ConstantKind.Omitted } =>
            BigKindOf(word) is { } big
                ? BigOperatorOf(big, Bindings.BindIndex(body, variable), Shapes.AsVariable(variable), bounds)
                : BinderOf(word, Bindings.Bind(body, variable), Shapes.AsVariable(variable), bounds),
        _ => null,
    };

    private static BigOperatorKind? BigKindOf(string word) => word switch
    {
        "sum" => BigOperatorKind.Sum,
        "product" => BigOperatorKind.Product,
        "bigunion" => BigOperatorKind.Union,
        "bigintersection" => BigOperatorKind.Intersection,
        _ => null,
    };

    private static BigOperator? BigOperatorOf(BigOperatorKind kind, Expr body, Symbol? index, ImmutableArray<Expr> bounds) =>
        bounds switch
        {
            [var lower, var upper] when index is not null => new BigOperator(kind, body, index, lower, upper),
            [] or [_] => new BigOperator(kind, body, index, bounds.FirstOrDefault()),
            _ => null,
        };

    private static Binder? BinderOf(string word, Expr body, Symbol? variable, ImmutableArray<Expr> bounds) =>
        (word, variable, bounds) switch
        {
            ("derivative", _, []) => new Derivative(body, variable),
            ("derivative", _, [Number count]) when count.Value.TryGetInt32(out var order) && order > 0 =>
                new Derivative(body, variable, order),
            ("at", _, [_] or [_, _]) => new EvaluationBar(body, variable, bounds[0], bounds.ElementAtOrDefault(1)),
            (_, null, _) => null,
            ("integral", _, []) => new Integral(body, variable),
            ("integral" or "defint", _, [var lower, var upper]) => new Integral(body, variable, lower, upper),
            ("integralover", _, [var region]) => new Integral(body, variable, region),
            ("limit", _, [var point]) => new Limit(body, variable, point),
            ("limitleft", _, [var point]) => new Limit(body, variable, point, LimitSide.Left),
            ("limitright", _, [var point]) => new Limit(body, variable, point, LimitSide.Right),
            _ => null,
        };
}
