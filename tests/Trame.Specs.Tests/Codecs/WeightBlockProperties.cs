using Trame.Specs.Comidx;

namespace Trame.Specs.Tests.Codecs;

public sealed class WeightBlockProperties() : FrameProperties<WeightBlock>(ValidFrames.WeightBlocks);
