using System.Text;

namespace Algebra.Cli;

/// <summary>Reads a stream of any size in lines, and never waits for more input while it holds a whole line.</summary>
internal sealed class LineReader(Stream input)
{
    /// <summary>Room for a formula of the greatest length with every character escaped.</summary>
    public const int MaxLineBytes = 8 << 20;

    private const int BlockBytes = 1 << 17;

    private byte[] _buffer = new byte[BlockBytes];
    private int _filled;

    /// <summary>
    /// Gives the lines that have arrived, a block at a time; a block is valid until the next is asked for. They are UTF-8 or
    /// Windows-1252, and one that is too long is cut off just past <see cref="MaxLineBytes"/>.
    /// </summary>
    public IEnumerable<List<ReadOnlyMemory<byte>>> ReadBlocks()
    {
        var (stream, lines) = (Narrowed(), new List<ReadOnlyMemory<byte>>());
        for (var scanned = 0; ; scanned = _filled = Math.Min(_filled, MaxLineBytes + 1), lines.Clear())
        {
            var isOver = scanned == _filled && !Fill(stream);
            var rest = Split(scanned, isOver, lines);
            if (lines.Count > 0)
                yield return lines;
            if (isOver)
                yield break;

            _buffer.AsSpan(rest.._filled).CopyTo(_buffer);
            _filled -= rest;
        }
    }

    public IEnumerable<string> ReadText() => ReadBlocks().SelectMany(lines => lines).Select(Decode);

    public static string Decode(ReadOnlyMemory<byte> line) =>
        Encodings.Narrow(line.Span).GetString(line.Span).TrimStart('\uFEFF');

    /// <summary>Adds the whole lines to the list, and returns where the unfinished one starts.</summary>
    private int Split(int scanned, bool isOver, List<ReadOnlyMemory<byte>> lines)
    {
        var start = 0;
        while (_buffer.AsSpan(scanned.._filled).IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var length)
        {
            lines.Add(_buffer.AsMemory(start..(scanned + length)));
            start = scanned += length + 1;
        }

        if (isOver && start < _filled)
            lines.Add(_buffer.AsMemory(start.._filled));
        return start;
    }

    private bool Fill(Stream stream)
    {
        if (_buffer.Length - _filled < BlockBytes / 2)
            Array.Resize(ref _buffer, Math.Min(_buffer.Length * 2, MaxLineBytes + BlockBytes));

        var count = stream.Read(_buffer, _filled, Math.Min(BlockBytes, _buffer.Length - _filled));
        _filled += count;
        return count > 0;
    }

    /// <summary>Reads the first bytes. If they are UTF-16 or UTF-32, gives a stream of the whole input as UTF-8.</summary>
    private Stream Narrowed()
    {
        const int MarkLength = 2;
        while (_filled < MarkLength && Fill(input))
        {
        }

        if (Encodings.Wide(_buffer.AsSpan(0, Math.Min(_filled, Encodings.SignatureLength))) is not { } encoding)
            return input;

        var whole = new ResumedStream(_buffer[.._filled], input);
        _filled = 0;
        return Encoding.CreateTranscodingStream(whole, encoding, Encoding.UTF8);
    }

    /// <summary>The bytes that were read to tell the encoding, and then the rest of their stream.</summary>
    private sealed class ResumedStream(byte[] start, Stream rest) : MemoryStream(start)
    {
        public override int Read(byte[] buffer, int offset, int count) =>
            base.Read(buffer, offset, count) is > 0 and var read ? read : rest.Read(buffer, offset, count);
    }
}
