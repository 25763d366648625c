using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>The LaTeX of a name.</summary>
internal static class LatexNames
{
    /// <summary>A word in the name is wrapped in the command, so that it is not read as a product of letters.</summary>
    public static string Spell(SymbolParts parts, string wordCommand = @"\mathrm")
    {
        var latex = parts.Stem.Length == 1 || char.IsSurrogatePair(parts.Stem, 0) && parts.Stem.Length == 2 ? parts.Stem
            : GreekLetters.IsName(parts.Stem) ? @"\" + parts.Stem
            : $"{wordCommand}{{{parts.Stem}}}";
        foreach (var mark in parts.Marks)
            latex = $@"\{mark}{{{latex}}}";
        if (parts.Subscript is { } subscript)
            latex += subscript.Length == 1 ? "_" + subscript : $"_{{{subscript}}}";
        return parts.Primes == 0 ? latex : latex + new string('\'', parts.Primes);
    }

    /// <summary>Whether the LaTeX of the parts reads as that name, and so as nothing else.</summary>
    public static bool IsName(SymbolParts parts) =>
        ExprReader.Read(SyntaxParser.Parse(Spell(parts), SyntaxSettings.Default), ReaderSettings.Default)
            is { HasErrors: false, Tree: Symbol read }
        && read.Name == parts.Name;
}
