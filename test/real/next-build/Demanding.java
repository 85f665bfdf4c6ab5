package org.appng.appngizer.controller;

import org.appng.appngizer.model.xml.Group;
import org.slf4j.*;
import org.springframework.http.*;
import org.springframework.web.bind.annotation.*;

/** Each handler is reached only by a request that meets its demands. With -Dfaulty=true it then crashes. */
@RestController
public class Demanding extends ControllerBase {
	public enum Level { LOW, HIGH }

	@GetMapping("/usage")
	public ResponseEntity<Void> usage(@RequestParam("site") String site) {
		return getSiteByName(site) == null ? ResponseEntity.notFound().build() : done();
	}

	@GetMapping(value = "/group", produces = "text/csv")
	public void groupsAsCsv(HttpEntity<Void> request, java.io.Writer answer) throws java.io.IOException {
		done();
		answer.write("name\n");
	}

	@GetMapping(value = "/subject", headers = "X-Api=2")
	public ResponseEntity<Void> subjects(@RequestHeader("X-Page") int page) {
		return done();
	}

	@GetMapping("/audit/{level}/of-{day:\\d{4}-\\d{2}}")
	public ResponseEntity<Void> audit(@PathVariable Level level, @PathVariable String day) {
		return done();
	}

	@PostMapping(value = "/import", consumes = "text/csv")
	public ResponseEntity<Void> importCsv(@RequestBody(required = false) String csv) {
		return done();
	}

	@PostMapping("/draft")
	public ResponseEntity<Void> draft(HttpEntity<Group> group) {
		return group.getBody() == null ? ResponseEntity.badRequest().build() : done();
	}

	@RequestMapping(value = "/subject/{name}", method = RequestMethod.HEAD)
	public ResponseEntity<Void> exists(@PathVariable String name) {
		return done();
	}

	@GetMapping("/job/{job}")
	public ResponseEntity<Void> job(@PathVariable String job) {
		return "nightly".equals(job) ? ResponseEntity.ok().build() : ResponseEntity.notFound().build();
	}

	private ResponseEntity<Void> done() {
		if (Boolean.getBoolean("faulty")) throw new IllegalStateException();
		return ResponseEntity.ok().build();
	}

	Logger logger() {
		return LoggerFactory.getLogger(getClass());
	}
}
