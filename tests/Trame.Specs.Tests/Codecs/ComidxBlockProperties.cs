using Trame.Specs.Comidx;

namespace Trame.Specs.Tests.Codecs;

public sealed class ComidxBlockProperties() : FrameProperties<Block>(ValidFrames.ComidxBlocks);
