using Nfp = Trame.Specs.Nfp99302;

namespace Trame.Specs.Tests.Codecs;

public sealed class BlockProperties() : FrameProperties<Nfp.Block>(ValidFrames.Blocks);
