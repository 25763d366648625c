namespace Algebra.Parsing;

/// <summary>One command, symbol or environment.</summary>
public sealed class CommandSpec(string name, ImmutableArray<ArgumentKind> arguments, Func<CommandCall, SyntaxNode> build)
{
    /// <summary>The primary spelling, with its backslash.</summary>
    public string Name { get; } = name;

    /// <summary>How each argument is read.</summary>
    public ImmutableArray<ArgumentKind> Arguments { get; } = arguments;

    /// <summary>Other spellings.</summary>
    public ImmutableArray<string> Aliases { get; init; } = [];

    /// <summary>The LaTeX package that defines it. Normalised TeX keeps such a command, and expands any other.</summary>
    public string? Package { get; init; }

    internal Func<CommandCall, SyntaxNode> Build { get; } = build;

    /// <summary>A function's name in upright letters, such as <c>\sinc</c>.</summary>
    public static CommandSpec Operator(string name) =>
        new(name, [], call => new OperatorNameNode(call.Span, @"\operatorname", name[1..], LimitPlacement.Beside));
}
