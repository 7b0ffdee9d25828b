using System.IO.Pipelines;
using Trame.Links;

namespace Trame.Framing;

/// <summary>Makes a <see cref="FrameReader{T}"/>. The caller keeps the source, and closes it.</summary>
public static class FrameReader
{
    /// <summary>Reads frames from a pipe.</summary>
    public static FrameReader<T> Create<T>(PipeReader source)
        where T : IFrame<T> => Create(source, new TypeDecoder<T>());

    /// <summary>Reads frames from a stream.</summary>
    public static FrameReader<T> Create<T>(Stream source)
        where T : IFrame<T> => Create(source, new TypeDecoder<T>());

    /// <summary>Reads frames from a link, until it is closed or lost. No frame spans two datagrams.</summary>
    public static FrameReader<T> Create<T>(ILink source)
        where T : IFrame<T> => Create(source, new TypeDecoder<T>());

    /// <summary>Reads frames that are chosen at run time from a pipe.</summary>
    public static FrameReader<T> Create<T>(PipeReader source, IFrameDecoder<T> decoder)
    {
        ArgumentNullException.ThrowIfNull(source);
        return new FrameReader<T>(new PipeFeed(source), decoder);
    }

    /// <summary>Reads frames that are chosen at run time from a stream.</summary>
    public static FrameReader<T> Create<T>(Stream source, IFrameDecoder<T> decoder)
    {
        ArgumentNullException.ThrowIfNull(source);
        var options = new StreamPipeReaderOptions(bufferSize: PipeFeed.BatchSize, leaveOpen: true);
        return Create(PipeReader.Create(source, options), decoder);
    }

    /// <summary>Reads frames that are chosen at run time from a link, until it is closed or lost. No frame spans two datagrams.</summary>
    public static FrameReader<T> Create<T>(ILink source, IFrameDecoder<T> decoder)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(decoder);
        var damage = new DamagedCharacters(decoder.MaxLength, decoder.Fill);
        return new FrameReader<T>(new LinkFeed(source, damage), decoder);
    }
}
