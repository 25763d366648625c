using System.Buffers;

namespace Algebra.Rendering;

/// <summary>Markup that is being written. Its pages are borrowed, so the finished string is its only large allocation.</summary>
internal sealed class SvgBuffer
{
    private const int FirstPage = 1 << 14, LargestPage = 1 << 19;

    private readonly List<char[]> _full = [];
    private char[] _page = ArrayPool<char>.Shared.Rent(FirstPage);
    private int _used;

    public SvgBuffer Append(char character) => Append([character]);

    public SvgBuffer Append(ReadOnlySpan<char> text)
    {
        if (!text.TryCopyTo(_page.AsSpan(_used)))
            return AppendAcrossPages(text);

        _used += text.Length;
        return this;
    }

    /// <summary>Gives the text. The buffer must not be used again.</summary>
    public string Finish()
    {
        var text = string.Create(_full.Sum(page => page.Length) + _used, this, static (rest, buffer) =>
        {
            foreach (var page in buffer._full)
            {
                page.CopyTo(rest);
                rest = rest[page.Length..];
                ArrayPool<char>.Shared.Return(page);
            }

            buffer._page.AsSpan(0, buffer._used).CopyTo(rest);
        });
        ArrayPool<char>.Shared.Return(_page);
        return text;
    }

    private SvgBuffer AppendAcrossPages(ReadOnlySpan<char> text)
    {
        while (_page.Length - _used is var room && text.Length > room)
        {
            text[..room].CopyTo(_page.AsSpan(_used));
            text = text[room..];
            _full.Add(_page);
            (_page, _used) = (ArrayPool<char>.Shared.Rent(Math.Min(2 * _page.Length, LargestPage)), 0);
        }

        return Append(text);
    }
}
