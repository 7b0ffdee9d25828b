using Nfp = Trame.Specs.Nfp99302;

namespace Trame.Specs.Tests.Codecs;

public sealed class TestBlockProperties() : FrameProperties<Nfp.TestBlock>(ValidFrames.TestBlocks);
