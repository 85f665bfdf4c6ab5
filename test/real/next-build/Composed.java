package org.appng.appngizer.controller;

import java.lang.annotation.*;
import java.util.List;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.multipart.MultipartFile;

/** Handlers that only Spring's own rules reveal. Each crashes. */
public class Composed {
	@Retention(RetentionPolicy.RUNTIME)
	@RequestMapping(method = RequestMethod.GET, value = "/composed")
	public @interface Shown {
	}

	@RestController
	public static class Plain {
		@Shown
		public String composed() {
			throw new IllegalStateException();
		}

		@GetMapping("/site/{id:\\d+}")
		public String byId(@PathVariable("id") int id) {
			throw new IllegalStateException();
		}

		@PostMapping(value = "/platform/database/initialize", params = "managed=later")
		public String later() {
			throw new IllegalStateException();
		}

		@GetMapping("/${no.such.property:fallback}/{site-name}/{2fa}")
		public String odd(@PathVariable("site-name") String site, @PathVariable("2fa") String code) {
			throw new IllegalStateException();
		}

		@PostMapping("/files")
		public String files(@RequestParam("file") List<MultipartFile> files) {
			throw new IllegalStateException();
		}
	}

	@Component
	@RequestMapping(value = "/component", method = RequestMethod.GET, params = "on")
	public static class OfClass {
		@RequestMapping("/inner")
		@ResponseBody
		public String inner() {
			throw new IllegalStateException();
		}
	}
}
