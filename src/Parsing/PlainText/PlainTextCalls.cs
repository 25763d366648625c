using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>What a word before a bracket means in plain text.</summary>
internal static class PlainTextCalls
{
    public static bool IsKnown(string word) => FunctionRegistry.FindBuiltIn(word) is not null;
}
