using Nfp = Trame.Specs.Nfp99302;

namespace Trame.Specs.Tests.Codecs;

public sealed class SelectionProperties() : FrameProperties<Nfp.Selection>(ValidFrames.Selections);
